// @ts-check
/* global clearTimeout, document, HTMLInputElement, setTimeout */
import { badge, byId, count, lineLink, part } from './dom.js';
import { markup, reveal, setSource, showMarks } from './editor.js';
import { EXAMPLE } from './example.js';
import { showIssues } from './issues.js';
import { showOutput } from './output.js';
import { showRichResults } from './rich-results.js';
import { asBody, Endpoint, Failure } from './service.js';
import { forgetFolds, showTree } from './tree.js';

/** @import { Inspection } from '../service/inspect.js' */

/** The pause in typing, in milliseconds, after which the source is inspected. */
const PAUSE = 250;

const inspector = new Endpoint('inspect');
const address = byId('address', HTMLInputElement);
const file = byId('file', HTMLInputElement);
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** Drops whatever is planned or under way. Its answer would be about a source that is gone. */
function interrupt() {
  clearTimeout(timer);
  inspector.cancel();
}

/** @param {Blob} [body] Without one, the service fetches the address. */
async function inspect(body) {
  interrupt();
  part('report').ariaBusy = 'true';
  const answer = await inspector.ask({ url: address.value.trim() }, body);
  return typeof answer === 'string' ? /** @type {Inspection} */ (JSON.parse(answer)) : answer;
}

/** Inspects what the editor holds. Half-typed JSON fails, so the last results then stay in place, greyed out. */
async function inspectSource() {
  if (!markup.value.trim()) return showWelcome();
  const found = await inspect(asBody(markup.value));
  if (found instanceof Failure) showFailure(found);
  else if (found) show(found);
}

/** @param {Blob} [body] A document to replace the editor's. Without one, the page at the address. */
async function load(body) {
  part('status').textContent = body ? 'Reading…' : 'Fetching…';
  const found = await inspect(body);
  if (found instanceof Failure) {
    part('results').hidden = true;
    // Its position is in a text that the editor never got.
    showFailure(new Failure({ message: found.message }));
  } else if (found) {
    // After a redirect, edits must resolve their links as the fetched page did.
    if (!body && found.url) address.value = found.url;
    setSource(found.source);
    forgetFolds();
    show(found);
    part('report').scrollTop = 0;
  }
}

/** @param {'welcome' | 'results' | 'failure'} state */
function enter(state) {
  part('report').ariaBusy = null;
  part('welcome').hidden = state !== 'welcome';
  part('results').inert = state === 'failure';
  if (state !== 'failure') part('results').hidden = state !== 'results';
  part('status').replaceChildren();
  part('failure').replaceChildren();
}

function showWelcome() {
  interrupt();
  enter('welcome');
  showMarks([]);
}

/** @param {Failure} failure */
function showFailure({ message, place }) {
  enter('failure');
  part('failure').append(message, ' ', lineLink(place, reveal) ?? '');
  showMarks([{ severity: 'error', message, ...place }]);
}

/** @param {Inspection} found */
function show(found) {
  const { items, issues, errors, warnings } = found;
  enter('results');
  part('status').append(
    count(items.length, 'item'),
    ' ',
    badge(errors ? 'error' : 'good', count(errors, 'error')),
    ' ',
    badge(warnings ? 'warning' : 'good', count(warnings, 'warning')),
  );
  showMarks(issues);
  showRichResults(found, reveal);
  showIssues(issues, found.source, reveal);
  showTree(items, issues, reveal);
  showOutput(found);
}

markup.addEventListener('input', () => {
  interrupt();
  timer = setTimeout(inspectSource, PAUSE);
});
markup.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void inspectSource();
});
// The address is also the base of the source's relative links.
address.addEventListener('change', () => void inspectSource());
part('address-form').addEventListener('submit', (event) => {
  event.preventDefault();
  void load();
});
part('example').addEventListener('click', () => void load(asBody(EXAMPLE)));

// A file goes out as its bytes, so that the service can tell its encoding.
part('open').addEventListener('click', () => file.click());
file.addEventListener('change', () => {
  if (file.files?.[0]) void load(file.files[0]);
  file.value = '';
});
document.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dragging');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dragging'));
document.addEventListener('drop', (event) => {
  document.body.classList.remove('dragging');
  const dropped = event.dataTransfer?.files[0];
  if (!dropped) return;
  event.preventDefault();
  void load(dropped);
});

// Some browsers keep the text over a reload.
void inspectSource();
