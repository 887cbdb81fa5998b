// The tabs beside a text: its plan, a dry run and "what if". The server renders and escapes each result.
export const trials = document.querySelector('.trials');
export const field = name => document.querySelector(`main [name=${name}]`);
/** The model that a text is tried on; for a model, the recipe. A route has none. */
const choice = trials.querySelector('header select');

/** Posts JSON, and throws an error in words fit to show. */
export async function post(path, body) {
  const token = document.querySelector('meta[name=csrf-token]').content;
  const response = await fetch(path, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', 'X-CSRF-Token': token },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server does not respond. Your text is not lost. Try again.');
  });
  if (response.status === 401 || response.status === 403) {
    throw new Error('You are no longer signed in as an engineer. Sign in again in another tab, then try again here.');
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The server refused the request (${response.status}).`);
  }
  return response;
}

function say(output, words) {
  const line = document.createElement('p');
  line.className = 'inset muted';
  line.textContent = words;
  output.replaceChildren(line);
}

const latest = new Map();

/** Fills a tab's output, unless a later request has overtaken this one. */
async function fill(tab) {
  const output = tab.querySelector('.output');
  const names = ['text', 'name', 'panel', 'test', 'recipe', 'days', 'hours'];
  const request = post(`/workbench/try/${trials.dataset.kind}/${tab.id}`, Object.fromEntries(names.map(name => [name, field(name)?.value || undefined])))
    .then(response => response.text())
    .then(html => () => { output.innerHTML = html; }, failure => () => say(output, failure.message));
  latest.set(tab, request);
  const show = await request;
  if (latest.get(tab) === request) {
    show();
    tab.dispatchEvent(new Event('filled', { bubbles: true }));
  }
}

/** After a change, the plan is made again, and results for the earlier text are taken away. */
export function refresh(textChanged) {
  for (const tab of trials.querySelectorAll(textChanged ? '#dry-run, #what-if' : '#dry-run')) {
    latest.delete(tab);
    tab.querySelector('.output').replaceChildren();
  }
  return fill(document.getElementById('plan'));
}

for (const link of trials.querySelectorAll('[role=tab]')) {
  link.addEventListener('click', event => {
    event.preventDefault();
    for (const each of trials.querySelectorAll('[role=tab]')) {
      each.ariaCurrent = each === link ? 'page' : null;
      trials.querySelector(each.hash).hidden = each !== link;
    }
    if (choice) choice.hidden = link.hash === '#what-if' || link.hash === '#reference';
  });
}

for (const button of trials.querySelectorAll('[role=tabpanel] button')) {
  button.addEventListener('click', async () => {
    const tab = button.closest('[role=tabpanel]');
    button.disabled = true;
    say(tab.querySelector('.output'), 'Working…');
    await fill(tab);
    button.disabled = false;
  });
}

trials.addEventListener('change', event => {
  if (event.target === choice || ['test', 'hours'].includes(event.target.name)) refresh(false);
});

const named = [...field('panel')?.options ?? []].find(option => option.value === field('text').value.match(/^ +(\S+):/m)?.[1]);
if (named) named.selected = true;
refresh(false);
