// Scores the chosen file whenever the form changes. The server keeps nothing, so the file is sent each time.
const form = document.querySelector('#file-form');
const result = document.querySelector('#result');
const picker = form.elements.files;
const prompt = form.querySelector('.chosen').textContent;
// The server's limit on a request, less room for the form's other fields.
const MOST_BYTES = 8 * 1024 * 1024 - 16 * 1024;
let latest = 0;
let chosen = '';

function refuse(words) {
  const notice = document.querySelector('#not-sent').content.cloneNode(true);
  notice.querySelector('.notice > div').textContent = words;
  result.replaceChildren(notice);
}

async function answerTo(body) {
  try {
    const reply = await fetch(form.action, { method: 'POST', body });
    return new DOMParser().parseFromString(await reply.text(), 'text/html').querySelector('#result');
  } catch {
    return null;
  }
}

async function score(button) {
  const turn = ++latest;
  const files = [...picker.files];
  // What was true of the last file would misread the next.
  const names = files.map(file => file.name).join('/') || chosen;
  if (chosen && names !== chosen) form.elements.bits.value = form.elements.sheet.value = '';
  chosen = names;
  form.querySelector('.chosen').textContent = files.length > 1 ? `${files.length} files` : files[0]?.name ?? prompt;
  result.ariaBusy = 'false';
  if (files.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) {
    refuse('The upload exceeds 8 MiB. Save fewer samples, or use the response-time command, which accepts 32 MiB per file.');
    return;
  }
  if (!files.length || !form.reportValidity()) {
    result.replaceChildren();
    return;
  }
  const body = new FormData(form);
  if (button?.name) body.set(button.name, button.value);
  const scrolled = button?.name ? result.querySelector('.batch').scrollTop : 0;
  result.ariaBusy = 'true';
  const answer = await answerTo(body);
  if (turn !== latest) return;
  result.ariaBusy = 'false';
  if (!answer) {
    refuse('The file was not scored. If it has changed, choose it again. Otherwise reload the page, because you may be signed out.');
    return;
  }
  result.replaceChildren(...answer.childNodes);
  result.querySelector('.batch')?.scrollTo(0, scrolled);
}

form.addEventListener('change', () => score());
form.addEventListener('submit', event => {
  event.preventDefault();
  score(event.submitter);
});
// A file of the same name may have been corrected, and must still count as a change.
picker.addEventListener('click', () => { picker.value = ''; score(); });

// A file that misses the box must not replace the page.
document.addEventListener('dragover', event => {
  event.preventDefault();
  document.body.classList.add('dragging');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dragging'));
document.addEventListener('drop', event => {
  document.body.classList.remove('dragging');
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  picker.files = event.dataTransfer.files;
  score();
});
