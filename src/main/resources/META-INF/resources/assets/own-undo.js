// @ts-check
// Undo and redo of one person's changes to a text that others change too.
import { apply, changeOf, editsOf, transform } from './text-change.js';
import { diff } from './text-diff.js';

/** @typedef {import('./text-change.js').Change} Change */
/** @typedef {import('./text-change.js').Edit} Edit */
/** @typedef {Change[]} Step What one key press undoes. Its last change is made first. */

const MOST_STEPS = 500;

export class OwnUndo {
  /** @type {Step[]} The last one fits the text as it is now, and each other one the text that the next leaves. */
  #undoing = [];
  /** @type {Step[]} */
  #redoing = [];

  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  /**
   * Notes a change of one's own.
   * @param {Edit} edit
   * @param {boolean} continues whether it is undone together with the one before
   */
  record(edit, continues) {
    const { text, inverse } = apply(this.text, changeOf([edit], this.text.length));
    const step = (continues && this.#undoing.pop()) || [];
    this.#undoing = [...this.#undoing.slice(1 - MOST_STEPS), [...step, inverse]];
    this.#redoing = [];
    this.text = text;
  }

  /**
   * Takes in other people's changes, which no undo or redo will touch.
   * @param {string} text
   * @returns {Edit[]} what they changed
   */
  receive(text) {
    const edits = diff(this.text, text);
    if (edits.length > 0) {
      const theirs = changeOf(edits, this.text.length);
      this.#undoing = carriedPast(this.#undoing, theirs);
      this.#redoing = carriedPast(this.#redoing, theirs);
      this.text = text;
    }
    return edits;
  }

  undo() {
    this.#move(this.#undoing, this.#redoing);
  }

  redo() {
    this.#move(this.#redoing, this.#undoing);
  }

  /**
   * @param {Step[]} from
   * @param {Step[]} to
   */
  #move(from, to) {
    const back = [...(from.pop() ?? [])].reverse().map((change) => {
      const { text, inverse } = apply(this.text, change);
      this.text = text;
      return inverse;
    });
    if (back.length > 0) {
      to.push(back);
    }
  }
}

/**
 * The steps as they must be after a change by someone else, without any that it has left nothing to do.
 * @param {Step[]} steps
 * @param {Change} change
 */
function carriedPast(steps, change) {
  let theirs = change;
  const carried = [...steps].reverse().map((step) => [...step].reverse().map((own) => {
    const [ownAfter, theirsAfter] = transform(own, theirs);
    theirs = theirsAfter;
    return ownAfter;
  }).reverse());
  return carried.reverse().filter((step) => step.some((own) => editsOf(own).length > 0));
}
