// @ts-check
// The cursor, the selection and the scroll of a code editor or a plain text box, and how they stay on their text.
import { follow } from './text-change.js';

/** @typedef {{row: number, column: number}} Point */

/**
 * What we use of an Ace editor.
 * @typedef {object} Ace
 * @property {{addCommand(command: {name: string, bindKey: object, exec(): void}): void}} commands
 * @property {{lineHeight: number, scroller: HTMLElement, updateFull(now: boolean): void}} renderer
 * @property {{inMultiSelectMode?: boolean, getAnchor(): Point, getCursor(): Point,
 *   setSelectionRange(range: {start: Point, end: Point}): void}} selection
 * @property {{doc: {positionToIndex(point: Point): number, indexToPosition(index: number): Point,
 *   on(name: 'change', listener: (delta: {start: Point}) => void, first: boolean): void},
 *   documentToScreenRow(row: number, column: number): number, getScrollTop(): number,
 *   setScrollTop(top: number): void}} session
 */

/**
 * Places count characters from the start of the text, and heights pixels from its top.
 * @typedef {object} View
 * @property {() => number[]} selection where it began, and where the cursor is
 * @property {(anchor: number, cursor: number) => void} select
 * @property {(place: number) => number} heightOf
 * @property {() => number[]} inSight the first and the last height at which a whole line shows
 * @property {(height: number) => void} scrollTo
 */

/**
 * @param {Ace} ace
 * @returns {View}
 */
export function aceView({ selection, session, renderer }) {
  const { doc } = session;
  return {
    selection: () => [doc.positionToIndex(selection.getAnchor()), doc.positionToIndex(selection.getCursor())],
    select(anchor, cursor) {
      if (!selection.inMultiSelectMode) { // Ace itself carries several cursors along
        selection.setSelectionRange({ start: doc.indexToPosition(anchor), end: doc.indexToPosition(cursor) });
      }
    },
    heightOf(place) {
      const { row, column } = doc.indexToPosition(place);
      return session.documentToScreenRow(row, column) * renderer.lineHeight;
    },
    inSight: () => [session.getScrollTop(), session.getScrollTop() + renderer.scroller.clientHeight - renderer.lineHeight],
    scrollTo(height) {
      renderer.updateFull(true); // the editor grows with its text, which decides how far it can scroll
      session.setScrollTop(height);
    },
  };
}

/**
 * @param {HTMLTextAreaElement} box
 * @returns {View}
 */
export function plainView(box) {
  return {
    selection: () => (box.selectionDirection === 'backward' ? [box.selectionEnd, box.selectionStart] : [box.selectionStart, box.selectionEnd]),
    select(anchor, cursor) {
      box.setSelectionRange(Math.min(anchor, cursor), Math.max(anchor, cursor), cursor < anchor ? 'backward' : 'forward');
    },
    heightOf: (place) => heightIn(box, box.value.slice(0, place)) - heightIn(box, ''),
    inSight: () => [box.scrollTop, box.scrollTop + box.clientHeight - heightIn(box, '')],
    scrollTo(height) {
      box.scrollTop = height;
    },
  };
}

/**
 * Makes edits, and leaves the selection on the same text. The cursor's line, or else the first line in sight, stays
 * where it is on the screen.
 * @param {View} view
 * @param {number} length of the text before the edits
 * @param {import('./text-change.js').Edit[]} edits
 * @param {() => void} make
 */
export function keepingPlace(view, length, edits, make) {
  const [anchor, cursor] = view.selection();
  const [top] = view.inSight();
  const pivot = isInSight(view, cursor) ? cursor : firstAt(view, top, length);
  const below = view.heightOf(pivot) - top;
  make();
  /** @param {number} place Whole lines that are inserted there push it down. */
  const moved = (place) => follow(place, edits, (inserted) => inserted.endsWith('\n'));
  if (anchor === cursor) {
    view.select(moved(cursor), moved(cursor));
  } else {
    view.select(follow(anchor, edits, () => anchor < cursor), follow(cursor, edits, () => cursor < anchor));
  }
  view.scrollTo(view.heightOf(moved(pivot)) - below);
}

/**
 * Puts the cursor at a place, and scrolls to it if need be.
 * @param {View} view
 * @param {number} place
 */
export function goTo(view, place) {
  view.select(place, place);
  if (!isInSight(view, place)) {
    const [top, bottom] = view.inSight();
    view.scrollTo(view.heightOf(place) - (bottom - top) / 2);
  }
}

/**
 * @param {View} view
 * @param {number} place
 */
function isInSight(view, place) {
  const [top, bottom] = view.inSight();
  const height = view.heightOf(place);
  return top <= height && height <= bottom;
}

/**
 * The first place that is no higher than this.
 * @param {View} view
 * @param {number} height
 * @param {number} length
 */
function firstAt(view, height, length) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = view.heightOf(middle) < height ? [middle + 1, high] : [low, middle];
  }
  return low;
}

/**
 * A text box does not say where it wraps its lines, so a hidden copy of it is measured.
 * @param {HTMLTextAreaElement} box
 * @param {string} text
 */
function heightIn(box, text) {
  const copy = Object.assign(document.createElement('textarea'), { className: box.className, wrap: box.wrap, value: text });
  const width = `${box.clientWidth}px`;
  Object.assign(copy.style, { position: 'fixed', visibility: 'hidden', overflow: 'hidden', border: '0', height: '0', minHeight: '0', width });
  box.after(copy);
  const height = copy.scrollHeight;
  copy.remove();
  return height;
}
