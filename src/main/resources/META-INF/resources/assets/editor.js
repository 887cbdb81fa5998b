// A clear text area over a copy of its text, which has the line numbers, the colours and the error marks.
import { field, post, refresh, trials } from './workbench.js';

const PAUSE_MS = 250;
const text = field('text');
const rows = document.querySelector('.painted');
const findings = document.getElementById('findings');
const refusal = document.getElementById('refusal');
let saved = text.value;
let pending;

const PARTS = /((?:^|\s)#.*)|((?<=^|[\s{,])\w[\w.-]*(?=:(?:\s|$)))/;

function painted(line) {
  return line.split(PARTS).flatMap((part, index) => {
    if (!part) return [];
    const span = document.createElement('span');
    span.className = ['', 'comment', 'key'][index % 3];
    span.textContent = part;
    return span;
  });
}

function paint() {
  const lines = text.value.split('\n');
  while (rows.children.length > lines.length) rows.lastChild.remove();
  lines.forEach((line, index) => {
    const row = rows.children[index] ?? rows.appendChild(document.createElement('div'));
    if (row.textContent !== line) row.replaceChildren(...painted(line));
  });
}

function goTo(line) {
  const lines = text.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  text.focus({ preventScroll: true });
  text.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
  rows.children[line - 1]?.scrollIntoView({ block: 'center' });
}

/** The errors move from the plan to beneath the text, where they show whichever tab is open. */
function mark() {
  const output = document.querySelector('#plan .output');
  const problems = output.querySelector('.problems');
  for (const row of rows.querySelectorAll('.bad')) row.className = '';
  text.ariaInvalid = String(Boolean(problems));
  if (!problems) {
    findings.textContent = output.querySelector('table') ? 'No errors found.' : 'Not checked.';
    return;
  }
  findings.replaceChildren(problems);
  if (!output.children.length) output.innerHTML = '<p class="inset muted">Fix the errors in the text to see this tab.</p>';
  for (const item of problems.querySelectorAll('[data-line]')) {
    const line = Math.min(Number(item.dataset.line), rows.children.length);
    rows.children[line - 1].className = 'bad';
    item.addEventListener('click', () => goTo(line));
  }
}

trials.addEventListener('filled', event => {
  if (event.target.id === 'plan') mark();
});

text.addEventListener('input', () => {
  paint();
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

paint();
