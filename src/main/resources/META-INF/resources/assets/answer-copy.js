// @ts-check
// The browser's copy of edits that the server has not confirmed. It outlives a lost connection, a login and the tab.

/**
 * One input's new text, as the server's DraftChanges.Edit describes it.
 * @typedef {{version: number, input: string, text: string, replaces: string[], recovered: boolean}} Edit
 */

/** Names this tab, until it loads another page. */
export const TAB = crypto.getRandomValues(new Uint32Array(2)).join('-');

/**
 * This tab's copies, which are all that there is where storage is turned off or full.
 * @type {Map<string, Edit[]>}
 */
const inMemory = new Map();

export class BrowserCopy {
  #prefix;
  #releasedKey;
  #version;

  /**
   * Each account has copies of its own, and so has each tab, so that none overwrites another's.
   * @param {string} account
   * @param {string} work
   * @param {number} version
   */
  constructor(account, work, version) {
    this.#prefix = `thermograder-edits-${account}-${work}-`;
    this.#releasedKey = `thermograder-draft-${work}`;
    this.#version = version;
  }

  /**
   * Moves the edits that any tab left behind into this tab's copy.
   * @returns {Edit[]}
   */
  collect() {
    const own = this.#prefix + TAB;
    const edits = [...inMemory.get(own) ?? []];
    try {
      const others = Object.keys(localStorage).filter((key) => key === this.#releasedKey || (key.startsWith(this.#prefix) && key !== own));
      edits.push(...others.flatMap((key) => this.#read(key)));
      if (this.keep(edits)) {
        others.forEach((key) => localStorage.removeItem(key));
      }
    } catch {
      // Storage is turned off, so no other tab has left anything.
    }
    return edits;
  }

  /**
   * @param {Edit[]} edits
   * @returns {boolean} whether they will outlive the tab
   */
  keep(edits) {
    const key = this.#prefix + TAB;
    inMemory.set(key, edits);
    try {
      localStorage.removeItem(key);
      if (edits.length) {
        localStorage.setItem(key, JSON.stringify(edits));
      }
      return true;
    } catch {
      return !edits.length;
    }
  }

  /**
   * @param {string} key
   * @returns {Edit[]}
   */
  #read(key) {
    try {
      const stored = JSON.parse(localStorage.getItem(key) ?? '');
      // Release 0.1.0 kept a form's texts without what they replaced, so they are offered and never put in an input.
      return key === this.#releasedKey
        ? Object.entries(stored)
          .filter(([input]) => /^(answer|cell):/.test(input))
          .map(([input, text]) => ({ version: this.#version, input, text: String(text), replaces: [], recovered: true }))
        : stored.filter(isEdit);
    } catch {
      return []; // not ours
    }
  }
}

/** @param {Partial<Edit> | null} edit */
function isEdit(edit) {
  return typeof edit?.input === 'string' && typeof edit.text === 'string' && Array.isArray(edit.replaces);
}
