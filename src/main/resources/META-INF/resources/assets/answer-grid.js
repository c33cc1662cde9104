// @ts-check
// Fills a table's grid from a paste or a file, and moves about it by keyboard.
import { showPreview, type } from './answer-marks.js';
import { part, problemOf, send, showRefusal } from './page.js';

const PLAIN_NUMBER = /^\s*([-+−]?[\d.,]+(e[-+]?\d+)?)?\s*$/i;
/** @type {Record<string, number | undefined>} */
const ROWS_MOVED = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} task
 */
export function wireGrid(form, task) {
  const grid = part(task, '.answer-grid', HTMLTableElement);
  const name = task.dataset.task ?? '';
  const rows = [...grid.tBodies[0].rows].map((row) => [...row.querySelectorAll('input')]);

  /** @param {Event} event */
  function placeOf({ target }) {
    const row = rows.findIndex((cells) => cells.some((cell) => cell === target));
    return [row, rows[row].findIndex((cell) => cell === target)];
  }

  /**
   * @param {string} field
   * @param {string | File} content
   * @returns {Promise<boolean>} whether it could be read
   */
  async function fillFrom(field, content) {
    const body = new FormData();
    body.append('task', name);
    body.append(field, content);
    try {
      /** @type {Record<string, string>} */
      const cells = await (await send(`${form.dataset.answers}/table`, body)).json();
      // What the table leaves out stays as it was typed.
      Object.entries(cells).forEach(([input, text]) => text && type(grid, input, text));
      return true;
    } catch (error) {
      showPreview(form, name, { message: problemOf(error).detail, readable: false });
      return false;
    }
  }

  // As in a spreadsheet, a block of plain numbers that fits lands at the cursor. The server reads anything else.
  grid.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text') ?? '';
    const block = text.replace(/[\r\n]+$/, '').split(/\r?\n/).map((line) => line.split('\t'));
    if (block.length === 1 && block[0].length === 1 && !text.includes('[')) {
      return;
    }
    event.preventDefault();
    const [top, left] = placeOf(event);
    const fits = block.every((cells, row) => rows[top + row]?.[left + cells.length - 1]);
    if (fits && block.flat().every((cell) => PLAIN_NUMBER.test(cell))) {
      block.forEach((cells, row) => cells.forEach((cell, column) => type(grid, rows[top + row][left + column].name, cell.trim())));
    } else {
      fillFrom('pasted', text);
    }
  });

  // Enter moves down, where it would otherwise spend an attempt on a half-filled table.
  grid.addEventListener('keydown', (event) => {
    const step = ROWS_MOVED[event.key];
    if (step) {
      event.preventDefault();
      const [row, column] = placeOf(event);
      rows[row + step]?.[column].select();
    }
  });

  const pasted = part(task, '[data-table-text]', HTMLTextAreaElement);
  const isWaiting = () => pasted.isConnected && pasted.value.trim() !== '';

  /** Only the grid is saved and submitted, so text leaves the box as soon as the grid has it. */
  async function takePasted() {
    const text = pasted.value;
    if (isWaiting() && await fillFrom('pasted', text) && pasted.value === text) {
      pasted.value = '';
    }
  }

  part(task, '[data-table-fill]', HTMLButtonElement).addEventListener('click', takePasted);
  pasted.addEventListener('input', (event) => event instanceof InputEvent && event.inputType === 'insertFromPaste' && takePasted());
  window.addEventListener('beforeunload', (event) => isWaiting() && event.preventDefault());
  form.addEventListener('submit', (event) => {
    if (isWaiting()) {
      event.preventDefault();
      part(task, '.table-import', HTMLDetailsElement).open = true;
      showRefusal(form, { detail: 'Nothing was submitted, because a table is still in its paste box. Press “Fill the grid”, or empty the box.' });
    }
  });

  const upload = part(task, '[data-table-file]', HTMLInputElement);
  upload.addEventListener('change', async () => {
    if (upload.files?.length) {
      await fillFrom('file', upload.files[0]);
      upload.value = '';
    }
  });
}
