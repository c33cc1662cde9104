// @ts-check
// The parts that pages' scripts share.

/**
 * A refusal, as the server's problem+json gives it. It has no status if no reply came.
 * @typedef {{detail: string, status?: number, code?: string, causes?: string[], errors?: Record<string, string>}} Problem
 */

/** The header, or else the query parameter, that names the account for which a page was drawn. */
const PAGE_ACCOUNT = 'Page-Account';

/** @type {{selector: string, enhance: (element: any) => unknown}[]} */
const enhancers = [];
/** @type {Map<string, Promise<unknown>>} */
const loaded = new Map();
/**
 * For a form that its own script posts, in place of the usual request.
 * @type {WeakMap<HTMLFormElement, (action: URL, fields: FormData | URLSearchParams) => Promise<void>>}
 */
export const posters = new WeakMap();

/**
 * Runs `enhance` on each element that matches, now and whenever content is swapped in.
 * @template {HTMLElement} E
 * @param {string} selector
 * @param {(element: E) => unknown} enhance
 */
export function onContent(selector, enhance) {
  enhancers.push({ selector, enhance });
  /** @type {NodeListOf<E>} */ (document.querySelectorAll(selector)).forEach(enhance);
}

/**
 * Replaces an element's children with HTML that the server rendered, or with nodes of it.
 * @param {Element} element
 * @param {string | Iterable<Node>} content
 */
export function swap(element, content) {
  const nodes = typeof content === 'string' ? parse(content).body.childNodes : content;
  element.replaceChildren(...nodes);
  enhancers.forEach(({ selector, enhance }) => element.querySelectorAll(selector).forEach(enhance));
}

/**
 * The first element that matches, where the page's template always has one.
 * @template {Element} E
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => E} kind
 * @returns {E}
 */
export function part(root, selector, kind) {
  const element = root.querySelector(selector);
  if (!(element instanceof kind)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function create(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} src */
export const loadScript = (src) => loadOnce(src, create('script', { src }));
/** @param {string} href */
export const loadStyle = (href) => loadOnce(href, create('link', { rel: 'stylesheet', href }));

/** A request that the server refused or never got. `problem` is its problem+json. */
export class Refused extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * @param {unknown} error
 * @returns {Problem}
 */
export const problemOf = (error) => (error instanceof Refused ? error.problem : { detail: String(error) });

/** The id of the account for which this page was drawn, or "". Another may have signed in since. */
export const pageAccount = () => document.querySelector('.who')?.getAttribute('data-account') ?? '';

/**
 * Posts a body, or with none gets the address, and returns the response. Throws Refused.
 * @param {string | URL} url
 * @param {BodyInit} [body]
 * @param {AbortSignal} [signal] ends the wait
 */
export async function send(url, body, signal) {
  const headers = { 'X-Requested-With': 'fetch', [PAGE_ACCOUNT]: pageAccount() };
  // A small form, such as the last edit of a draft, still arrives if the page is left at once. Browsers allow 64 kB in all.
  const keepalive = body instanceof URLSearchParams && String(body).length < 20_000;
  let response;
  try {
    response = await fetch(url, { method: body ? 'POST' : 'GET', body, headers, signal, keepalive });
  } catch {
    throw new Refused({ detail: 'The server cannot be reached. What you typed is still here; try again in a moment.' });
  }
  if (response.ok) {
    return response;
  }
  const detail = response.status === 413
    ? 'This is too large. The limit is 8 MB for an upload and 2 MB for anything else.'
    : `The server could not take this (HTTP ${response.status}). What you typed is still here; try again in a moment.`;
  throw new Refused(await response.json().catch(() => ({ detail, status: response.status })));
}

/**
 * Names the page's account in the address of a form that the browser posts itself, which can carry no header.
 * @param {HTMLFormElement} form
 */
export function nameAccountIn(form) {
  const action = new URL(form.getAttribute('action') ?? '', location.href);
  if (action.origin === location.origin) {
    action.searchParams.set(PAGE_ACCOUNT, pageAccount());
    form.setAttribute('action', action.href);
  }
}

/**
 * A form's fields, encoded as its enctype says.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [submitter]
 */
export function fieldsOf(form, submitter) {
  const fields = new FormData(form);
  if ((submitter instanceof HTMLButtonElement || submitter instanceof HTMLInputElement) && submitter.name) {
    fields.append(submitter.name, submitter.value);
  }
  return form.enctype === 'multipart/form-data' ? fields : new URLSearchParams([...fields].map(([name, value]) => [name, String(value)]));
}

/**
 * Posts a form. A refusal is shown in the form, which keeps its contents. The form gets an "accepted" or a
 * "refused" event, the latter with the problem as its detail.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [submitter]
 */
export async function submitInPlace(form, submitter) {
  if (form.dataset.busy) {
    return;
  }
  form.dataset.busy = 'true';
  submitter?.setAttribute('aria-busy', 'true');
  clearRefusal(form);
  const action = new URL(submitter?.getAttribute('formaction') ?? form.getAttribute('action') ?? '', location.href);
  try {
    const post = posters.get(form);
    if (post) {
      await post(action, fieldsOf(form, submitter));
    } else {
      const response = await send(action, fieldsOf(form, submitter));
      form.dispatchEvent(new CustomEvent('accepted'));
      await follow(response, action);
    }
  } catch (error) {
    showRefusal(form, problemOf(error));
  } finally {
    delete form.dataset.busy;
    submitter?.removeAttribute('aria-busy');
  }
}

/** @param {Element} form */
export function clearRefusal(form) {
  form.querySelectorAll('.refusal').forEach((element) => element.remove());
  form.querySelectorAll('[aria-invalid]').forEach((input) => input.removeAttribute('aria-invalid'));
}

/**
 * @param {HTMLFormElement} form
 * @param {Problem} problem
 */
export function showRefusal(form, problem) {
  clearRefusal(form);
  const banner = create('div', { className: 'banner bad refusal' }, problem.detail);
  banner.setAttribute('role', 'alert');
  if (problem.causes?.length) {
    banner.append(create('ul', {}, ...problem.causes.map((cause) => create('li', {}, cause))));
  }
  if (problem.code === 'signed-out') {
    banner.append(' ', create('a', { href: '/sign-in', target: '_blank' }, 'Sign in in a new tab'), ', then try again here.');
  }
  Object.keys(problem.errors ?? {}).forEach((name) => {
    const input = form.elements.namedItem(name);
    if (input instanceof Element) {
      input.setAttribute('aria-invalid', 'true');
    }
  });
  form.insertBefore(banner, form.querySelector(':scope > .actions, :scope > button'));
  banner.scrollIntoView({ block: 'nearest' });
  form.dispatchEvent(new CustomEvent('refused', { detail: problem }));
}

/**
 * Goes where the reply to a form leads.
 * @param {Response} response
 * @param {URL} action
 */
async function follow(response, action) {
  const next = response.headers.get('Location');
  if (next) {
    const target = new URL(next, location.href);
    if (target.pathname === location.pathname && target.search === location.search && target.hash) {
      // Assigning an address that differs only in its fragment would not load anything.
      show(await (await send(target)).text(), target.hash);
    } else {
      location.assign(target);
    }
  } else {
    show(await response.text(), action.hash);
  }
}

/**
 * Puts another page's content in place of this one's.
 * @param {string} html
 * @param {string | null} hash names the element to go to; with null, the window stays where it is
 */
export function show(html, hash) {
  const page = parse(html);
  const main = part(document, 'main', HTMLElement);
  document.title = page.title;
  swap(main, [...part(page, 'main', HTMLElement).childNodes]);
  if (hash === null) {
    return;
  }
  const target = (hash && document.getElementById(hash.slice(1))) || main;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  (target === main ? document.body : target).scrollIntoView();
}

/** @param {string} html */
function parse(html) {
  return new DOMParser().parseFromString(html, 'text/html');
}

/**
 * @param {string} url
 * @param {HTMLElement} element
 */
function loadOnce(url, element) {
  if (!loaded.has(url)) {
    loaded.set(url, new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror }))));
  }
  return loaded.get(url);
}
