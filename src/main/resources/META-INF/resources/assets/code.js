// A code problem: keeps the locked lines, opens files, makes free runs, and follows an attempt through the queue.
import { showWhichRunsHold } from './answer-marks.js';
import { editorOf } from './editor.js';
import { clearRefusal, fieldsOf, onContent, send, showRefusal, swap } from './page.js';

const FIRST_POLL_MS = 150;
const SLOWEST_POLL_MS = 3000;

onContent('form textarea[data-locked]', async (textarea) => {
  const { form } = textarea;
  const task = textarea.closest('.task');
  const note = task.querySelector('[data-code-note]');
  const locked = JSON.parse(textarea.dataset.locked);
  let accepted = textarea.value;
  textarea.readOnly = textarea.matches(':disabled');

  function replace(text, message) {
    accepted = text;
    textarea.value = text;
    textarea.dispatchEvent(new Event('input', { bubbles: true }));
    note.textContent = message;
  }

  // After the edit, since pasting over a selection first deletes it.
  textarea.addEventListener('input', () => setTimeout(() => {
    if (keepsLines(accepted, locked) && !keepsLines(textarea.value, locked)) {
      replace(accepted, 'That would change a locked line, so it was undone.');
    } else if (accepted !== textarea.value) {
      accepted = textarea.value;
      note.textContent = '';
    }
  }));

  task.querySelector('[data-code-reset]').addEventListener('click', () => {
    if (confirm('Replace your code with the template?')) {
      replace(textarea.dataset.template, 'This is the template again.');
    }
  });

  task.querySelector('[data-code-file]').addEventListener('change', async ({ target }) => {
    const [file] = target.files;
    if (!file) {
      return;
    }
    const body = new FormData();
    body.append('file', file);
    try {
      const { text } = await (await send(`${location.pathname.match(/^\/courses\/\d+/)[0]}/code-file`, body)).json();
      replace(text, `${file.name} is in the editor, and not yet submitted.`);
    } catch (error) {
      note.textContent = error.message;
    }
    target.value = '';
  });

  form.addEventListener('submit', () => {
    const broken = form.dataset.keep && task.querySelector('.reading.unreadable')?.textContent;
    form.dataset.confirm = broken ? `${broken}\n\nThis code will earn nothing. Submit it anyway?` : '';
  });

  const editor = await editorOf(textarea);
  textarea.addEventListener('input', () => editor.mark([]));
});

onContent('[data-run]', (button) => button.addEventListener('click', async () => {
  const { form } = button;
  if (button.getAttribute('aria-busy')) {
    return;
  }
  button.setAttribute('aria-busy', 'true');
  clearRefusal(form);
  try {
    const { value } = form.elements['answer:code'];
    const report = await (await send(`${form.dataset.answers}/runs`, fieldsOf(form))).text();
    const panel = form.querySelector('[data-free-run]');
    form.querySelector('[data-graded-run]')?.remove();
    (await editorOf(form.elements['answer:code'])).mark([]);
    swap(panel, report);
    panel.dataset.ran = value;
    showWhichRunsHold(form);
    panel.scrollIntoView({ block: 'nearest' });
  } catch (error) {
    showRefusal(form, error.problem ?? { detail: error.message });
  } finally {
    button.removeAttribute('aria-busy');
  }
}));

onContent('[data-free-run] [data-error-line]', async (error) => {
  const line = Number(error.dataset.errorLine);
  if (line > 0) {
    (await editorOf(error.closest('form').elements['answer:code'])).mark([{ line, message: error.textContent }]);
  }
});

// Only the parts marked data-live are replaced, so the student can go on typing while they wait.
onContent('[data-queued]', async (status) => {
  for (let pause = FIRST_POLL_MS; status.isConnected; pause = Math.min(1.5 * pause, SLOWEST_POLL_MS)) {
    await new Promise((resume) => { setTimeout(resume, pause); });
    try {
      const attempt = await (await send(status.dataset.queued)).json();
      if (attempt.status === 'queued') {
        say(status, `saved, and number ${attempt.place ?? 1} in the queue`);
      } else {
        const page = new DOMParser().parseFromString(await (await send(location.pathname + location.search)).text(), 'text/html');
        document.querySelectorAll('[data-live]').forEach((part) => swap(part, [...page.getElementById(part.id).childNodes]));
        // A last attempt that turned out to cost nothing brings the buttons back.
        if (page.querySelector('[data-run]') && !document.querySelector('[data-run]')) location.reload();
      }
    } catch {
      say(status, 'saved; waiting for the server');
    }
  }
});

/** A screen reader would announce the same words again. */
function say(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** A guide for typing, which ignores spaces and what follows on the line. The server has the last word. */
function keepsLines(text, locked) {
  const squeeze = (line) => line.replace(/\s/g, '');
  let next = 0;
  for (const line of text.split('\n').map(squeeze)) {
    const wanted = squeeze(locked[next] ?? '');
    if (wanted && (line === wanted || line.startsWith(`${wanted}%`))) {
      next += 1;
    }
  }
  return next === locked.length;
}
