// Keeps a page in step with the server. Each event is the page's whole live part, so a reconnection misses nothing.
const SILENCE_MS = 8000;
const RETRY_MS = 1500;

const banner = document.getElementById('stale');
let source;
let timer;
let heardAt = new Date();

/** Changes only what differs, so that focus, typed text and a finger on a button all survive an update. */
function morph(node, wanted) {
  if (node.nodeName !== wanted.nodeName || node.dataset?.key !== wanted.dataset?.key) {
    node.replaceWith(wanted);
  } else if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== wanted.nodeValue) node.nodeValue = wanted.nodeValue;
  } else {
    for (const { name } of [...node.attributes]) if (!wanted.hasAttribute(name)) node.removeAttribute(name);
    for (const { name, value } of wanted.attributes) if (node.getAttribute(name) !== value) node.setAttribute(name, value);
    const present = [...node.childNodes];
    const next = [...wanted.childNodes];
    next.forEach((child, i) => (present[i] ? morph(present[i], child) : node.append(child)));
    present.slice(next.length).forEach((child) => child.remove());
  }
}

function show(html) {
  const parsed = document.createElement('template');
  parsed.innerHTML = html;
  for (const part of [...parsed.content.children]) morph(document.getElementById(part.id), part);
  document.dispatchEvent(new Event('live'));
}

function setStale(stale) {
  banner.hidden = !stale;
  document.body.classList.toggle('is-stale', stale);
  banner.querySelector('time').textContent = heardAt.toLocaleTimeString([], { hourCycle: 'h23' });
}

function after(delay, action) {
  clearTimeout(timer);
  timer = setTimeout(action, delay);
}

function heard() {
  heardAt = new Date();
  setStale(false);
  after(SILENCE_MS, lost);
}

function connect() {
  source?.close();
  source = new EventSource(banner.dataset.events);
  source.addEventListener('view', (event) => { show(event.data); heard(); });
  source.addEventListener('beat', heard);
  source.addEventListener('renew', connect);
  source.onerror = lost;
  after(SILENCE_MS, lost);
}

function lost() {
  const refused = source.readyState === EventSource.CLOSED;
  source.close();
  setStale(true);
  after(RETRY_MS, connect);
  if (refused) {
    // Signed out, or the station is gone: the page itself will say which.
    fetch(location.href, { method: 'HEAD' }).then((reply) => [401, 404].includes(reply.status) && location.reload(), () => {});
  }
}

// A browser has only six connections to a server, so a tab out of sight gives its own up.
document.addEventListener('visibilitychange', () => {
  if (document.hidden) {
    source.close();
    clearTimeout(timer);
    setStale(true);
  } else {
    connect();
  }
});
connect();
