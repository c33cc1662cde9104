// Turns each textarea[data-editor="matlab" or "yaml"] into a code editor. The textarea stays in its form and holds the
// text, so a page reads it, listens for "input" on it and posts it as it would without this script.
import { create, loadScript, loadStyle, onContent } from './page.js';
import { commonEnds } from './text-diff.js';

const ACE = '/webjars/ace/src-min-noconflict';
const PLAIN_SETTING = 'thermograder-plain-editor';
const MOST_ROWS = 30;
const KEYS_HELP = 'Esc, then Tab, leaves the editor.';
// These open panels that need inline styles, or take keys that belong to the browser.
const UNWANTED_COMMANDS = ['showSettingsMenu', 'openCommandPallete', 'gotoline', 'goToNextError', 'goToPreviousError'];

const editors = new WeakMap();
let count = 0;

/** A promise of the textarea's editor. */
export function editorOf(textarea) {
  if (!editors.has(textarea)) {
    editors.set(textarea, loadAce().then((ace) => new Editor(ace, textarea)));
  }
  return editors.get(textarea);
}

async function loadAce() {
  await Promise.all([loadScript(`${ACE}/ace.js`), loadStyle('/webjars/ace/css/ace.css'), loadStyle('/assets/editor.css')]);
  window.ace.config.set('useStrictCSP', true);
  window.ace.config.set('basePath', ACE);
  await loadScript(`${ACE}/ext-language_tools.js`);
  return window.ace;
}

class Editor {
  #textarea;
  #ace;
  #Range;
  #surface = create('div');
  #tip = create('span', { id: `editor-tip-${++count}`, textContent: KEYS_HELP });
  #toggle = create('button', { type: 'button', className: 'link' });
  #markers = [];
  #settingText = false;

  constructor(ace, textarea) {
    this.#textarea = textarea;
    this.#Range = ace.Range;
    const name = create('span', { id: `editor-name-${count}`, hidden: true, textContent: labelOf(textarea) });
    const foot = create('div', { className: 'code-editor-foot' }, this.#tip, this.#toggle);
    (textarea.closest('label') ?? textarea).after(create('div', { className: 'code-editor' }, name, this.#surface, foot));
    this.#ace = ace.edit(this.#surface, optionsFor(textarea));
    this.#ace.commands.removeCommands(Object.fromEntries(UNWANTED_COMMANDS.map((command) => [command, command])));
    this.#ace.renderer.setScrollMargin(6, 6);
    const input = this.#ace.textInput.getElement();
    input.setAttribute('aria-labelledby', name.id);
    input.setAttribute('aria-describedby', this.#tip.id);

    this.load(textarea.value);
    this.#ace.on('change', () => this.#copyToTextarea());
    textarea.addEventListener('input', () => this.setText(textarea.value));
    // Only the textarea's own "input" event should reach the page.
    this.#surface.addEventListener('input', (event) => event.stopPropagation());
    textarea.labels[0]?.addEventListener('click', () => textarea.hidden && this.#ace.focus());
    shareTabKey(this.#surface);

    const hadFocus = document.activeElement === textarea;
    this.#toggle.addEventListener('click', () => {
      const plain = textarea.hidden;
      setting(String(plain));
      document.querySelectorAll('textarea[data-editor]').forEach(async (each) => (await editorOf(each)).#showPlain(plain));
    });
    this.#showPlain(setting() === 'true');
    if (hadFocus && textarea.hidden) {
      this.#ace.moveCursorToPosition(this.#ace.session.doc.indexToPosition(textarea.selectionStart));
      this.#ace.focus();
    }
  }

  /** Shows another file: nothing before it can be undone. It fires no "input". */
  load(text) {
    this.#quietly(text, () => this.#ace.session.setValue(text));
  }

  /** Changes the text and keeps the cursor's place in it. It fires no "input". */
  setText(text) {
    const old = this.#ace.getValue();
    if (old === text) {
      return;
    }
    const [start, tail] = commonEnds(old, text);
    const { doc } = this.#ace.session;
    const range = this.#Range.fromPoints(doc.indexToPosition(start), doc.indexToPosition(old.length - tail));
    const cursor = this.#ace.getCursorPosition();
    this.#quietly(text, () => doc.replace(range, text.slice(start, text.length - tail)));
    if (range.contains(cursor.row, cursor.column)) {
      this.#ace.selection.moveTo(cursor.row, cursor.column);
    }
  }

  /** Makes the edits, each {from, to, text} and in order, that lead to `text`. It fires no "input". */
  patch(edits, text) {
    const { doc } = this.#ace.session;
    this.#quietly(text, () => [...edits].reverse().forEach((edit) => {
      doc.replace(this.#Range.fromPoints(doc.indexToPosition(edit.from), doc.indexToPosition(edit.to)), edit.text);
    }));
  }

  get ace() {
    return this.#ace;
  }

  /** Puts the cursor on a line, counted from 1. */
  goTo(line) {
    this.#ace.gotoLine(line, 0, false);
    if (this.#textarea.hidden) {
      this.#surface.scrollIntoView({ block: 'nearest' });
      this.#ace.focus();
    } else {
      const index = this.#ace.session.doc.positionToIndex(this.#ace.getCursorPosition());
      this.#textarea.setSelectionRange(index, index);
      this.#textarea.focus();
    }
  }

  /** Scrolls a line to the top, and leaves the cursor and the focus where they are. */
  reveal(line) {
    this.#ace.scrollToLine(line - 1, false, false);
  }

  /** Replaces the marks. Each is {line, message, severity}, where the severity is "error", "warning" or "note". */
  mark(marks) {
    const { session } = this.#ace;
    const placed = marks.map(({ line, message, severity = 'error' }) => ({
      row: Math.min(Math.max(line, 1), session.getLength()) - 1,
      text: message,
      type: severity === 'note' ? 'info' : severity,
    }));
    session.setAnnotations(placed);
    this.#markers.forEach((marker) => session.removeMarker(marker));
    this.#markers = placed.map(({ row, type }) => session.addMarker(new this.#Range(row, 0, row, Infinity), `marked-${type}`, 'fullLine'));
  }

  /** Completes these functions, each {name, signature, summary}, and shows the signature of the call at the cursor. */
  offerHelp(functions) {
    const completions = functions.map(({ name, signature, summary }) => (
      { caption: name, value: name, meta: 'function', score: 1000, docText: `${signature}\n${summary}` }));
    const { textCompleter } = window.ace.require('ace/ext/language_tools');
    const solver = { getCompletions: (editor, session, position, prefix, done) => done(null, completions) };
    this.#ace.setOptions({ enableBasicAutocompletion: [solver, textCompleter] });
    this.#tip.textContent = `Ctrl+Space completes. ${KEYS_HELP}`;
    const usual = this.#tip.textContent;
    this.#ace.selection.on('changeCursor', () => {
      const { row, column } = this.#ace.getCursorPosition();
      const called = openCall(this.#ace.session.getLine(row).slice(0, column));
      const help = functions.find(({ name }) => name === called);
      this.#tip.replaceChildren(...(help ? [create('code', {}, help.signature), ` ${help.summary}`] : [usual]));
    });
  }

  #quietly(text, change) {
    this.#settingText = true;
    change();
    this.#settingText = false;
    if (this.#textarea.value !== text) {
      const { selectionStart, selectionEnd } = this.#textarea;
      this.#textarea.value = text;
      this.#textarea.setSelectionRange(selectionStart, selectionEnd);
    }
  }

  #copyToTextarea() {
    if (!this.#settingText) {
      this.#textarea.value = this.#ace.getValue();
      this.#textarea.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }

  /** Screen readers and phones' keyboards do better with the textarea itself. */
  #showPlain(plain) {
    this.#textarea.hidden = !plain;
    this.#surface.hidden = plain;
    this.#tip.hidden = plain;
    this.#toggle.textContent = plain ? 'Use the code editor' : 'Use a plain text box';
    this.#ace.resize(true);
  }
}

function optionsFor(textarea) {
  return {
    mode: `ace/mode/${textarea.dataset.editor}`,
    theme: { cssClass: 'ace-thermograder' },
    useWorker: false,
    readOnly: textarea.readOnly || textarea.disabled,
    minLines: textarea.rows,
    maxLines: Math.max(textarea.rows, Number(textarea.dataset.mostRows ?? MOST_ROWS)),
    newLineMode: 'unix',
    tabSize: 2,
    wrap: true,
    showPrintMargin: false,
    showFoldWidgets: false,
    displayIndentGuides: false,
    behavioursEnabled: false,
  };
}

function labelOf(textarea) {
  const words = [...(textarea.labels[0]?.childNodes ?? [])].filter((node) => node !== textarea).map((node) => node.textContent);
  return textarea.getAttribute('aria-label') ?? (words.join('').trim() || 'Code');
}

/** Tab indents only once someone has clicked or typed here, and until Esc, so that the keyboard is never trapped. */
function shareTabKey(surface) {
  let editing = false;
  surface.addEventListener('mouseup', () => { editing = true; });
  surface.addEventListener('focusout', () => { editing = false; });
  surface.addEventListener('keydown', (event) => {
    if (event.key === 'Tab' && !editing) {
      event.stopPropagation();
    } else if (event.key !== 'Shift') {
      editing = event.key !== 'Escape';
    }
  }, { capture: true });
}

/** The name before the innermost bracket that is still open. */
function openCall(code) {
  const open = [];
  for (const [token, name] of code.matchAll(/(\w*)\(|\)/g)) {
    if (token === ')') {
      open.pop();
    } else {
      open.push(name);
    }
  }
  return open.at(-1);
}

function setting(value) {
  try {
    return value ? localStorage.setItem(PLAIN_SETTING, value) : localStorage.getItem(PLAIN_SETTING);
  } catch {
    return null; // storage is turned off, so the choice lasts for this page only
  }
}

onContent('textarea[data-editor]', editorOf);
