// A station worked with a scanner alone: the field keeps the focus, and Enter or Tab ends a scan.
import { play } from './sound.js';

/** A scanner that bounces, or ends with both CR and LF, must not confirm a warning or answer a prompt. */
const SETTLE_MS = 800;
const PATIENCE_MS = 20000;
const REMEMBERED = ['panel', 'recipe', 'test', 'testTime', 'lot'];

const form = document.getElementById('scan');
const { serial, panel, recipe, test, reference, slot } = form.elements;
const reply = document.getElementById('reply');
const memory = `station ${form.dataset.station}`;
let warnedOf = null;
let turns = Promise.resolve();
let quietSince = -Infinity;

const settled = () => performance.now() - quietSince > SETTLE_MS;
const takesText = (element) => element.matches('textarea, input:not([type=checkbox], [type=file])');
const focusScan = () => serial.focus({ preventScroll: true });

function say(html) {
  reply.innerHTML = html;
  warnedOf = reply.querySelector('[data-serial]')?.dataset.serial ?? null;
  quietSince = performance.now();
  if (html) play('attention');
}

const sayOwn = (id) => say(document.getElementById(id).innerHTML);

async function post(address, body) {
  try {
    const answer = await fetch(address, {
      method: 'POST',
      body,
      headers: { 'X-CSRF-Token': document.querySelector('meta[name=csrf-token]').content },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (answer.status === 401) location.reload();
    else if (answer.status === 204) say('');
    else if (answer.status === 413) sayOwn('too-large');
    else if (answer.headers.get('Content-Type')?.startsWith('text/html')) say(await answer.text());
    else sayOwn('not-sent');
    return answer.status === 204;
  } catch {
    sayOwn('not-sent');
    return false;
  }
}

function remember() {
  localStorage.setItem(memory, JSON.stringify(Object.fromEntries(REMEMBERED.map((name) => [name, form.elements[name].value]))));
}

/** Scans are taken strictly in order, so a quick hand at a rack loses none and puts none in the wrong slot. */
function inTurn(work) {
  turns = turns.then(work).catch(reportError);
}

async function start(text, confirmed) {
  const fields = new URLSearchParams(new FormData(form));
  fields.set('serial', text);
  fields.set('confirmed', confirmed);
  if (await post(form.action, fields)) {
    remember();
    reference.checked = false;
    if (form.dataset.rack) chooseSlot('');
    else if (form.dataset.back) location.assign(form.dataset.back);
  }
}

/** A slot's label is its id, alone or after the station's and a slash. */
function slotNamed(text) {
  const wanted = text.toLowerCase();
  return [...document.querySelectorAll('[data-slot]')].map((tile) => tile.dataset.slot)
    .find((id) => [id, `${form.dataset.station}/${id}`].some((label) => label.toLowerCase() === wanted));
}

function chooseSlot(id) {
  slot.value = id;
  document.getElementById('ask').textContent = id ? form.dataset.askPanel.replace('{0}', () => id) : form.dataset.askSlot;
  markSlot();
  document.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
}

function markSlot() {
  document.querySelectorAll('[data-slot]').forEach((tile) => tile.classList.toggle('chosen', tile.dataset.slot === slot.value));
}

function scanned() {
  const text = serial.value.trim();
  const deliberate = settled();
  const confirms = warnedOf !== null && (text === '' || text === warnedOf);
  const choice = [...document.querySelectorAll('.prompt [name=choice]')].find((button) => button.value.toLowerCase() === text.toLowerCase());
  serial.value = '';
  if (confirms) {
    if (deliberate) testAnyway();
  } else if (text === '' || choice) {
    // Enter alone says "done". It never gives a judgement.
    (choice ?? document.querySelector('.prompt [data-enter]'))?.click();
  } else {
    inTurn(() => take(text));
  }
  if (text !== '') quietSince = performance.now();
}

function testAnyway() {
  const text = warnedOf;
  warnedOf = null;
  if (text !== null) inTurn(() => start(text, true));
}

async function take(text) {
  if (form.dataset.rack && slotNamed(text)) {
    // A refusal stays in sight, as its panel may be in its slot with no run.
    if (warnedOf !== null) sayOwn('left-out');
    chooseSlot(slotNamed(text));
  } else if (form.dataset.rack && !slot.value) {
    sayOwn('slot-first');
  } else {
    await start(text, false);
  }
}

/** Offers the chosen model's tests, and only for a recipe that takes one. */
function arrange() {
  const takesTest = recipe.selectedOptions[0]?.dataset.takesTest === 'true';
  const tests = document.getElementById('tests');
  const wanted = test.value;
  tests.hidden = tests.disabled = !takesTest;
  test.replaceChildren(...[...document.getElementById('all-tests').content.children]
    .filter((option) => option.dataset.panel === panel.value).map((option) => option.cloneNode(true)));
  choose(test, wanted);
}

function choose(field, value) {
  if (!field.options || [...field.options].some((option) => option.value === value)) field.value = value;
}

const kept = JSON.parse(localStorage.getItem(memory) ?? '{}');
for (const name of REMEMBERED) {
  if (name in kept) choose(form.elements[name], kept[name]);
  arrange();
}

form.addEventListener('change', (event) => {
  if (event.target === serial) return;
  arrange();
  remember();
  if (warnedOf !== null) say('');
  if (!takesText(event.target)) focusScan();
});

document.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (event.target === form) {
    scanned();
  } else if (!event.target.classList.contains('prompt') || settled()) {
    quietSince = performance.now();
    await post(event.target.getAttribute('action'), new FormData(event.target, event.submitter));
  }
  focusScan();
});

document.addEventListener('keydown', (event) => {
  const { key, target } = event;
  const endsScan = key === 'Enter' || (key === 'Tab' && !event.shiftKey);
  if (target === serial) {
    if (key === 'Tab' && endsScan && serial.value.trim()) {
      event.preventDefault();
      scanned();
    } else if (key === 'Escape') {
      say('');
    }
  } else if (takesText(target)) {
    // A scanned lot must start nothing, and Enter in a remark must not choose an answer.
    if (key === 'Enter' || (endsScan && target.name === 'lot')) {
      event.preventDefault();
      focusScan();
    }
  } else if (key.length === 1 && key !== ' ' && !event.ctrlKey && !event.metaKey && !event.altKey) {
    focusScan();
  }
});

document.addEventListener('click', (event) => {
  const action = event.target.closest('[data-action]')?.dataset;
  const tile = event.target.closest('[data-slot].idle');
  if (action?.action === 'confirm') testAnyway();
  else if (action?.action === 'dismiss') say('');
  else if (action?.action === 'fill') serial.value = action.text;
  else if (tile) {
    event.preventDefault();
    inTurn(() => take(tile.dataset.slot));
  }
  if (!event.target.closest('input, select, textarea, label, [popovertarget]')) focusScan();
});

let shownRun = document.querySelector('[data-run]')?.dataset.run;
const isRack = () => document.getElementById('live').dataset.rack;
const wasRack = isRack();
document.addEventListener('live', () => {
  if (isRack() !== wasRack) location.reload();
  markSlot();
  // A message about one run must not hide the verdict that follows it.
  const run = document.querySelector('[data-run]')?.dataset.run;
  if (run !== shownRun && warnedOf === null) reply.replaceChildren();
  shownRun = run;
  if (document.activeElement === document.body) focusScan();
});
focusScan();
