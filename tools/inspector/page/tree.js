// @ts-check
import { badge, element, fill, lineLink } from './dom.js';

/** @import { Branch } from '../markup/tree.js' */
/** @import { Reveal } from './dom.js' */

const SYNTAX_NAMES = { jsonld: 'JSON-LD', microdata: 'Microdata', rdfa: 'RDFa' };
const OPEN_LEVELS = 3;
/** A page with more items than this starts with them closed. */
const OPEN_ITEMS = 20;

/**
 * @param {HTMLElement} list
 * @param {Branch[]} items
 * @param {Reveal} reveal
 */
export function showTree(list, items, reveal) {
  const levels = items.length > OPEN_ITEMS ? 0 : OPEN_LEVELS;
  fill(
    list,
    items.map((item) => branchView(item, levels, reveal)),
  );
  if (!items.length) list.append(element('li', { className: 'hint' }, 'No structured data was found.'));
}

/**
 * @param {Branch} branch
 * @param {number} openLevels
 * @param {Reveal} reveal
 * @returns {HTMLElement}
 */
function branchView(branch, openLevels, reveal) {
  const { children = [] } = branch;
  const link = lineLink(branch, reveal);
  if (!children.length) {
    return element('li', {}, element('div', { className: 'leaf' }, ...labelOf(branch)), link);
  }
  const list = element('ul', {});
  const summary = element('summary', {}, ...labelOf(branch));
  const details = element('details', { open: openLevels > 0 }, summary, list);
  // A closed branch is built when it is first opened, which keeps large pages quick.
  const build = () =>
    fill(
      list,
      children.map((child) => branchView(child, openLevels - 1, reveal)),
    );
  if (details.open) build();
  else details.addEventListener('toggle', build, { once: true });
  return element('li', {}, link, details);
}

/** @param {Branch} branch */
function labelOf({ property, type, text, syntax }) {
  const parts = [
    property && element('span', { className: 'property' }, property),
    type && element('span', { className: 'type' }, type),
    text,
    syntax && badge('', SYNTAX_NAMES[syntax]),
  ];
  return parts.flatMap((part) => (part ? [part, ' '] : []));
}
