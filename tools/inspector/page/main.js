// @ts-check
/* global AbortController, Blob, document, fetch, HTMLElement, HTMLFormElement, HTMLInputElement, HTMLTextAreaElement, URLSearchParams */
import { byId } from './dom.js';
import { EXAMPLE } from './example.js';
import { showSource } from './source.js';
import { showRichResults, showTotals } from './summary.js';
import { showTree } from './tree.js';

/** @import { Inspection } from '../service/inspect.js' */

const part = (/** @type {string} */ id) => byId(id, HTMLElement);
const markup = byId('markup', HTMLTextAreaElement);
const markupForm = byId('markup-form', HTMLFormElement);
const address = byId('address', HTMLInputElement);
const file = byId('file', HTMLInputElement);

/** @type {Inspection | undefined} */
let inspection;
let format = 'jsonld';
/** The request under way. A newer one cancels it, so that a slow answer never replaces a later one. */
let pending = new AbortController();

/**
 * Asks the service, and gives its answer as text.
 * @param {string} path
 * @param {Record<string, string | undefined>} parameters
 * @param {Blob} [body]
 */
async function ask(path, parameters, body) {
  pending.abort();
  const { signal } = (pending = new AbortController());
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  const response = await fetch(`${path}?${query}`, { method: body ? 'POST' : 'GET', body, signal }).catch(
    (error) => {
      throw signal.aborted
        ? error
        : new Error('The service does not answer. Is entity-ld serve still running?');
    },
  );
  if (!response.ok) throw new Error((await response.json()).error.message);
  return response.text();
}

/**
 * @param {HTMLElement} place
 * @param {unknown} error
 */
function showFailure(place, error) {
  if (error instanceof Error && error.name !== 'AbortError') place.textContent = error.message;
}

/** Text goes out as UTF-8, whatever its own `<meta charset>` says. */
const asBody = (/** @type {string} */ text) => new Blob([text], { type: 'text/plain; charset=utf-8' });

/** @param {Blob} [body] Without one, the service fetches the address. */
async function inspect(body) {
  part('failure').textContent = '';
  part('status').textContent = 'Inspecting…';
  try {
    show(JSON.parse(await ask('inspect', { url: address.value }, body)));
  } catch (error) {
    showFailure(part('failure'), error);
    if (!part('failure').textContent) return;
    part('status').textContent = '';
    part('results').hidden = true;
  }
}

/** @param {Inspection} found */
function show(found) {
  inspection = found;
  if (markup.value !== found.source) markup.value = found.source;
  const reveal = showSource(part('source'), found.source, found.issues);
  showTotals(part('status'), found);
  showRichResults(part('rich-results'), found.richResults, reveal);
  showTree(part('items'), found.items, reveal);
  part('rules-date').textContent = found.rulesDate;
  part('results').hidden = false;
  void showOutput();
}

async function showOutput() {
  if (!inspection) return;
  const output = part('output');
  try {
    output.textContent = await ask(
      'extract',
      { out: format, url: inspection.url },
      asBody(inspection.source),
    );
  } catch (error) {
    showFailure(output, error);
  }
}

markupForm.addEventListener('submit', (event) => {
  event.preventDefault();
  void inspect(asBody(markup.value));
});
markup.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) markupForm.requestSubmit();
});
part('address-form').addEventListener('submit', (event) => {
  event.preventDefault();
  void inspect();
});
part('example').addEventListener('click', () => void inspect(asBody(EXAMPLE)));
part('formats').addEventListener('change', ({ target }) => {
  if (target instanceof HTMLInputElement) format = target.value;
  void showOutput();
});

// A file goes out as its bytes, so that the service can tell its encoding.
part('open').addEventListener('click', () => file.click());
file.addEventListener('change', () => {
  if (file.files?.[0]) void inspect(file.files[0]);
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
  void inspect(dropped);
});
