// What every page does: typesets maths, draws charts, and posts forms without losing what was typed.
import { drawChart } from './charts.js';
import { loadScript, loadStyle, nameAccountIn, onContent, submitInPlace } from './page.js';

onContent('.maths', async (element) => {
  await Promise.all([loadStyle('/webjars/katex/dist/katex.min.css'), loadScript('/webjars/katex/dist/katex.min.js')]);
  window.katex.render(element.textContent, element, {
    displayMode: element.classList.contains('display'),
    throwOnError: false,
    strict: false,
  });
});

onContent('[data-chart]', (element) => drawChart(element, JSON.parse(element.dataset.chart)));

onContent('time[data-local]', (element) => {
  element.textContent = new Date(element.dateTime).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
});

onContent('[data-time-zone]', (input) => {
  input.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
  input.list.append(...Intl.supportedValuesOf('timeZone').map((zone) => new Option(zone)));
});

onContent('a[data-whole-address]', (link) => {
  link.textContent = link.href;
});

onContent('[data-if-loopback]', (element) => {
  element.hidden = !['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
});

// A form marked data-plain is left to the browser, as one that replies with a file must be.
document.addEventListener('submit', (event) => {
  const form = event.target;
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
  }
  if (!event.defaultPrevented && form.method === 'post' && !('plain' in form.dataset)) {
    event.preventDefault();
    submitInPlace(form, event.submitter);
  } else if (!event.defaultPrevented && form.method === 'post') {
    nameAccountIn(form);
  }
});
