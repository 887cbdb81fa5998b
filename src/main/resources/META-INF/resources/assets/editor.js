// A text area with line numbers, whose faults are marked as it is typed.
import { field, post, refresh, trials } from './workbench.js';

const PAUSE_MS = 250;
const text = field('text');
const gutter = document.querySelector('.gutter');
const findings = document.getElementById('findings');
const refusal = document.getElementById('refusal');
let saved = text.value;
let pending;

function number() {
  const count = text.value.split('\n').length;
  while (gutter.children.length < count) gutter.appendChild(document.createElement('div')).textContent = gutter.children.length;
  while (gutter.children.length > count) gutter.lastChild.remove();
  text.rows = count + 1;
}

function goTo(line) {
  const lines = text.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  text.focus({ preventScroll: true });
  text.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
  gutter.children[line - 1]?.scrollIntoView({ block: 'center' });
}

/** The faults move from the plan to beneath the text, where they show whichever tab is open. */
function mark() {
  const output = document.querySelector('#plan .output');
  const problems = output.querySelector('.problems');
  for (const row of gutter.querySelectorAll('.bad')) row.className = '';
  text.ariaInvalid = String(Boolean(problems));
  if (!problems) {
    findings.textContent = output.querySelector('table') ? 'No faults found.' : 'Not checked.';
    return;
  }
  findings.replaceChildren(problems);
  if (!output.children.length) output.innerHTML = '<p class="inset muted">This shows once the text has no faults.</p>';
  for (const item of problems.querySelectorAll('[data-line]')) {
    const line = Math.min(Number(item.dataset.line), gutter.children.length);
    gutter.children[line - 1].className = 'bad';
    item.addEventListener('click', () => goTo(line));
  }
}

trials.addEventListener('filled', event => {
  if (event.target.id === 'plan') mark();
});

text.addEventListener('input', () => {
  number();
  clearTimeout(pending);
  pending = setTimeout(() => refresh(true), PAUSE_MS);
});

// Enter keeps the indent. Tab is left to move the focus, as YAML has no use for it.
text.addEventListener('keydown', event => {
  if (event.key === 'Enter' && !event.isComposing) {
    event.preventDefault();
    const indent = text.value.slice(0, text.selectionStart).split('\n').pop().match(/^ */)[0];
    document.execCommand('insertText', false, `\n${indent}`);
  }
});

document.getElementById('save').addEventListener('submit', async event => {
  event.preventDefault();
  const sent = text.value;
  try {
    const draft = { text: sent, ...Object.fromEntries(new FormData(event.target)) };
    const version = await (await post(`/api/v1/versions/${trials.dataset.kind}`, draft)).json();
    saved = sent;
    location.href = `/workbench/${version.kind}/${version.name}/${version.number}`;
  } catch (failure) {
    refusal.lastElementChild.textContent = `Not saved: ${failure.message}`;
    refusal.hidden = false;
  }
});

addEventListener('beforeunload', event => {
  if (text.value !== saved) event.preventDefault();
});

number();
