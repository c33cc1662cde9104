// @ts-check
// An editor of files that colleagues change too. Its undo takes back only what was typed in it.
import { aceView, goTo, keepingPlace, plainView } from './editor-view.js';
import { OwnUndo } from './own-undo.js';
import { follow } from './text-change.js';
import { commonEnds, diff } from './text-diff.js';

/** @typedef {import('./text-change.js').Edit} Edit */

/**
 * @typedef {object} Editor
 * @property {import('./editor-view.js').Ace} ace
 * @property {(text: string) => void} load
 * @property {(edits: Edit[], text: string) => void} patch
 */

/** Typing that goes on in one place with no longer pause than this is undone as one. */
const PAUSE_MS = 1000;

export class SharedEditor {
  #editor;
  #textarea;
  /** @type {Map<string, OwnUndo>} */
  #files = new Map();
  #file = new OwnUndo('');
  /** @type {{end: number, time: number} | undefined} */
  #lastTyped;
  /** One command of the editor can change the text several times. */
  #inCommand = false;
  /** Where Ace's last change began. */
  #changedAt = 0;

  /**
   * @param {Editor} editor
   * @param {HTMLTextAreaElement} textarea
   */
  constructor(editor, textarea) {
    this.#editor = editor;
    this.#textarea = textarea;
    const { commands, session: { doc } } = editor.ace;
    doc.on('change', ({ start }) => { this.#changedAt = doc.positionToIndex(start); }, true);
    commands.addCommand({ name: 'undo', bindKey: { win: 'Ctrl-Z', mac: 'Command-Z' }, exec: () => this.#step('undo') });
    commands.addCommand({ name: 'redo', bindKey: { win: 'Ctrl-Shift-Z|Ctrl-Y', mac: 'Command-Shift-Z|Command-Y' }, exec: () => this.#step('redo') });
    textarea.addEventListener('input', () => this.#record());
    for (const type of ['keydown', 'beforeinput']) {
      textarea.addEventListener(type, (event) => {
        const direction = directionOf(event);
        if (direction) {
          event.preventDefault();
          this.#step(direction);
        }
      });
    }
  }

  /**
   * Shows another file. What was typed in it earlier can still be undone.
   * @param {string} name
   * @param {string} text
   */
  open(name, text) {
    this.#file = this.#files.get(name) ?? new OwnUndo(text);
    this.#files.set(name, this.#file);
    this.#file.receive(text);
    this.#lastTyped = undefined;
    this.#editor.load(text);
  }

  /** @param {string} text the open file with other people's changes */
  receive(text) {
    const { length } = this.#file.text;
    const edits = this.#file.receive(text);
    if (edits.length > 0) {
      this.#lastTyped = undefined;
      keepingPlace(this.#view(), length, edits, () => this.#editor.patch(edits, text));
    }
  }

  #record() {
    const [before, after] = [this.#file.text, this.#textarea.value];
    if (before === after) {
      return;
    }
    // The texts alone cannot say which of two lines that start alike is the new one.
    const start = this.#textarea.hidden ? this.#changedAt : this.#textarea.selectionEnd - Math.max(0, after.length - before.length);
    const [from, tail] = commonEnds(before, after, start);
    const edit = { from, to: before.length - tail, text: after.slice(from, after.length - tail) };
    const time = performance.now();
    const last = this.#lastTyped;
    const goesOn = last !== undefined && time - last.time < PAUSE_MS && edit.from <= last.end && last.end <= edit.to;
    this.#file.record(edit, this.#inCommand || goesOn);
    this.#lastTyped = { end: after.length - tail, time };
    this.#inCommand = true;
    queueMicrotask(() => { this.#inCommand = false; });
  }

  /** @param {'undo' | 'redo'} direction */
  #step(direction) {
    const before = this.#file.text;
    this.#file[direction]();
    this.#lastTyped = undefined;
    const { text } = this.#file;
    const edits = diff(before, text);
    const last = edits.at(-1);
    if (last) {
      const view = this.#view();
      keepingPlace(view, before.length, edits, () => this.#editor.patch(edits, text));
      goTo(view, follow(last.to, edits, () => true));
      this.#textarea.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }

  #view() {
    return this.#textarea.hidden ? aceView(this.#editor.ace) : plainView(this.#textarea);
  }
}

/**
 * What a key or a menu asks of a plain text box, whose own undo knows nothing of colleagues.
 * @param {Event} event
 * @returns {'undo' | 'redo' | undefined}
 */
function directionOf(event) {
  const asked = event instanceof InputEvent ? event.inputType : keysOf(event);
  if (['historyUndo', 'z'].includes(asked)) {
    return 'undo';
  }
  return ['historyRedo', 'shift z', 'y'].includes(asked) ? 'redo' : undefined;
}

/**
 * The keys that are pressed with Ctrl or Command.
 * @param {Event} event
 */
function keysOf(event) {
  if (event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey) && !event.altKey) {
    return `${event.shiftKey ? 'shift ' : ''}${event.key.toLowerCase()}`;
  }
  return '';
}
