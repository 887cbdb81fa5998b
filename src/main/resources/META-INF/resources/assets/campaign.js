// Keeps a campaign's page up to date for as long as the campaign runs.
const PAUSE_MS = 2000;
let last = "";

async function follow() {
  const shown = document.getElementById("campaign");
  if (!shown.dataset.follow) return;
  let fresh = null;
  try {
    const reply = await fetch(shown.dataset.follow, { signal: AbortSignal.timeout(10000) });
    fresh = new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("campaign");
  } catch {
    // The notice below says so.
  }
  document.getElementById("campaign-stale").hidden = fresh !== null;
  const inUse = shown.querySelector("details[open], :active");
  if (fresh && !inUse && fresh.textContent !== (last || shown.textContent)) {
    last = fresh.textContent;
    shown.replaceWith(fresh);
  }
  setTimeout(follow, PAUSE_MS);
}

setTimeout(follow, PAUSE_MS);
