// @ts-check
// Keeps the part of a page that tells of mail up to date, for as long as some is on its way.

const PAUSE_MS = 1500;
const TIME_LIMIT_MS = 15000;

/** @returns {Promise<Document | null>} this page as it is now, or null while the server cannot be reached */
async function fetchPage() {
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    return response.status >= 500 ? null : new DOMParser().parseFromString(await response.text(), 'text/html');
  } catch {
    return null;
  }
}

async function refresh() {
  const shown = document.querySelector('#mailing[data-waiting]');
  if (!shown) {
    return;
  }
  const page = document.hidden ? null : await fetchPage();
  const fresh = page?.getElementById('mailing');
  if (page && !fresh) {
    shown.prepend('This is no longer kept up to date. Reload the page.');
    return;
  }
  if (fresh && !fresh.isEqualNode(shown)) {
    shown.replaceWith(fresh);
  }
  setTimeout(refresh, PAUSE_MS);
}

setTimeout(refresh, PAUSE_MS);
