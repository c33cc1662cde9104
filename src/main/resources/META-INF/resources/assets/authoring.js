// The editor page: a draft's files on one side, and a preview with the check's findings on the other.
import { SharedDraft } from './draft.js';
import { editorOf } from './editor.js';
import { clearRefusal, fieldsOf, send, showRefusal, swap } from './page.js';
import { SharedEditor } from './shared-editor.js';

const YAML = 'assignment.yaml';
const $ = (id) => document.getElementById(id);

const bench = $('workbench');
const [yamlEditor, scriptEditor] = await Promise.all([editorOf($('yaml')), editorOf($('script'))]);
const sharedYaml = new SharedEditor(yamlEditor, $('yaml'));
const sharedScript = new SharedEditor(scriptEditor, $('script'));
const draft = new SharedDraft(JSON.parse(bench.dataset.saved), bench.dataset.person);

let outline = { problems: [], problem: new URLSearchParams(location.search).get('problem') ?? '', scripts: [], findings: [] };
let scriptName = '';
let previewed;
let previews = 0;

function showDraft() {
  const { id, path, title } = draft.saved;
  sharedYaml.receive(draft.files[YAML] ?? '');
  sharedScript.receive(draft.files[scriptName] ?? '');
  bench.querySelector('h1').textContent = title;
  bench.querySelectorAll('[data-link]').forEach((link) => { link.href = link.dataset.link.replace(':id', id); });
  if (location.pathname !== path) {
    history.replaceState(null, '', path);
  }
  sayState(draft.isUnsaved ? 'Saving…' : 'Saved', '');
}

function sayState(text, tone) {
  if ($('save-state').textContent !== text) {
    Object.assign($('save-state'), { textContent: text, className: `badge ${tone}` });
  }
}

function showTrouble(problem) {
  if (!$('trouble').textContent.startsWith(problem.detail)) {
    showRefusal($('trouble'), problem);
  }
}

function openScript(name) {
  if (name !== scriptName) {
    scriptName = name;
    sharedScript.open(name, draft.files[name] ?? '');
  }
  $('script-name').value = name;
  markFindings();
}

function markFindings() {
  const marksIn = (name) => outline.findings.filter(({ file }) => file === name)
    .map(({ line, message, severity }) => ({ line, message, severity: severity.toLowerCase() }));
  yamlEditor.mark(marksIn(YAML));
  scriptEditor.mark(marksIn(scriptName));
}

function showOutline(next) {
  const before = outline.problems.find(({ id }) => id === outline.problem);
  const shown = next.problems.find(({ id }) => id === next.problem);
  outline = shown ? next : { ...outline, scripts: next.scripts, findings: next.findings };
  $('problem').replaceChildren(...outline.problems.map(({ id, title }) => new Option(title, id, false, id === outline.problem)));
  $('seed').value = next.seed;

  const written = Object.keys(draft.files).filter((name) => name !== YAML && draft.files[name]);
  const names = [...new Set([...next.scripts, ...written])];
  const label = (name) => (shown && !next.scripts.includes(name) ? `${name} (not used)` : name);
  $('script-name').replaceChildren(...names.map((name) => new Option(label(name), name)));
  const missing = next.scripts.find((name) => !draft.files[name]);
  const staying = names.includes(scriptName) && (!missing || next.scripts.includes(scriptName));
  if (shown && shown.script !== before?.script) {
    openScript(shown.script);
  } else {
    openScript(staying ? scriptName : missing ?? names[0] ?? scriptName);
  }
  if (shown && !before && shown !== next.problems[0]) {
    yamlEditor.reveal(shown.line);
  }
}

function showPreview(html) {
  const parts = new DOMParser().parseFromString(html, 'text/html');
  const { outline: json, summary } = parts.getElementById('outline').dataset;
  const focused = document.activeElement;
  $('variant').querySelectorAll('details[id]').forEach(({ id, open }) => parts.getElementById(id)?.toggleAttribute('open', open));
  for (const id of ['standing', 'unreadable', 'finding-list', 'variant']) {
    const part = parts.getElementById(id);
    if (part && (id === 'variant' || part.innerHTML !== $(id).innerHTML)) {
      swap($(id), [...part.childNodes]);
    }
  }
  // The last good preview stays in view, so that the page does not jump at each half-typed line.
  $('variant').inert = !parts.getElementById('variant');
  if (!focused.isConnected) {
    ($(focused.id) ?? document.getElementsByName(focused.name)[0])?.focus({ preventScroll: true });
  }
  Object.assign($('finding-count'), { hidden: !summary, textContent: summary, className: `badge ${summary.includes('error') ? 'bad' : 'warn'}` });
  showOutline(JSON.parse(json));
}

/** `action` is "try", "another", "check" or "". Typed answers stay unless another problem is asked for. */
async function preview(action = '', problem = outline.problem) {
  const turn = ++previews;
  const form = $('variant').querySelector('form');
  const answers = form && problem === outline.problem ? fieldsOf(form) : new URLSearchParams();
  const code = form?.elements['answer:code'];
  if (code && code.value === code.dataset.template && action !== 'try') {
    answers.delete(code.name); // untouched, so it follows the template as that is edited
  }
  const seed = $('seed').validity.valid ? Number($('seed').value) : 1;
  previewed = `${draft.saved.id} ${draft.saved.revision}`;
  try {
    const html = await (await send(`${draft.saved.path}/preview?${new URLSearchParams({ problem, seed, action })}`, answers)).text();
    if (turn === previews) {
      showPreview(html);
    }
  } catch (error) {
    const problemDocument = error.problem ?? { detail: error.message };
    if (action === 'try') {
      showRefusal(form, problemDocument);
    } else {
      previewed = undefined;
      showTrouble(problemDocument);
    }
  }
}

/** Saves first, since the server previews the stored draft. */
async function act(button, action) {
  button.setAttribute('aria-busy', 'true');
  if (!draft.isUnsaved || await draft.save()) {
    await preview(action);
  }
  button.removeAttribute('aria-busy');
}

draft.addEventListener('edited', () => sayState('Saving…', ''));
draft.addEventListener('saved', () => {
  clearRefusal($('trouble'));
  showDraft();
  if (previewed !== `${draft.saved.id} ${draft.saved.revision}`) {
    preview();
  }
});
draft.addEventListener('failed', ({ detail }) => {
  if (draft.isUnsaved) {
    sayState('Not saved: kept in this browser', 'bad');
  }
  showTrouble(detail);
});

$('yaml').addEventListener('input', ({ target }) => draft.edit(YAML, target.value));
$('script').addEventListener('input', ({ target }) => {
  scriptName ||= 'solution.m'; // typed before the YAML names any script
  draft.edit(scriptName, target.value);
});
$('script-name').addEventListener('change', ({ target }) => openScript(target.value));
$('problem').addEventListener('change', ({ target }) => {
  const { id, line } = outline.problems[target.selectedIndex];
  yamlEditor.reveal(line);
  preview('', id);
});
$('seed').addEventListener('change', () => preview());
$('another').addEventListener('click', () => act($('another'), 'another'));
$('check').addEventListener('click', () => act($('check'), 'check'));
$('variant').addEventListener('submit', (event) => {
  event.preventDefault();
  event.target.dispatchEvent(new CustomEvent('accepted'));
  act($('try'), 'try');
});

$('finding-list').addEventListener('click', ({ target: { dataset } }) => {
  if (dataset.file === YAML) {
    yamlEditor.goTo(Number(dataset.line));
  } else if (dataset.file) {
    openScript(dataset.file);
    scriptEditor.goTo(Number(dataset.line));
  }
});

$('function-search').addEventListener('input', ({ target }) => {
  [...$('functions').children].forEach((entry) => { entry.hidden = !entry.textContent.toLowerCase().includes(target.value.toLowerCase()); });
});

// The next page must see what was typed a moment ago.
bench.addEventListener('click', async (event) => {
  const link = event.target.closest('a[href^="/courses/"]');
  if (link && draft.isUnsaved) {
    event.preventDefault();
    if (await draft.save()) {
      location.assign(link.href);
    }
  }
});
window.addEventListener('beforeunload', (event) => draft.isUnsaved && event.preventDefault());
document.addEventListener('keydown', (event) => {
  if (event.key === 's' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    draft.save();
  }
});

scriptEditor.offerHelp(JSON.parse(bench.dataset.functions));
sharedYaml.open(YAML, draft.files[YAML] ?? '');
$('recovered').hidden = !draft.isUnsaved;
showDraft();
preview();
