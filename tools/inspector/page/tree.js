// @ts-check
import { badge, count, element, fillInSteps, lineLink, note, part } from './dom.js';

/** @import { Issue } from '../../../src/base/issue.js' */
/** @import { Branch } from '../markup/tree.js' */
/** @import { Reveal } from './dom.js' */
/** @typedef {{ issues: Issue[], reveal: Reveal }} Context */

const SYNTAX_NAMES = { jsonld: 'JSON-LD', microdata: 'Microdata', rdfa: 'RDFa' };
const OPEN_LEVELS = 3;
/** In a list of more branches than this, they start closed. */
const OPEN_SIBLINGS = 40;
const STEP = 100;
/** A longer text, such as an article's body, is cut. */
const TEXT_LENGTH = 300;
const TOOLTIP_LINES = 10;

/** What the user opened or closed, so that it stays so while they type. */
const chosen = /** @type {Map<string, boolean>} */ (new Map());

export function forgetFolds() {
  chosen.clear();
}

/**
 * @param {Branch[]} items
 * @param {Issue[]} issues
 * @param {Reveal} reveal
 */
export function showTree(items, issues, reveal) {
  const list = part('items');
  fillBranches(list, items, '', OPEN_LEVELS, { issues, reveal });
  if (!items.length) list.append(note('No structured data was found.'));
}

/**
 * @param {HTMLElement} list
 * @param {Branch[]} branches
 * @param {string} parentKey
 * @param {number} openLevels
 * @param {Context} context
 */
function fillBranches(list, branches, parentKey, openLevels, context) {
  const levels = branches.length > OPEN_SIBLINGS ? 0 : openLevels;
  /** Keys count namesakes only, so that a new property leaves the keys of the others as they were. */
  const namesakes = /** @type {Map<string, number>} */ (new Map());
  fillInSteps(list, branches, STEP, (branch) => {
    const name = `${parentKey}/${branch.property ?? branch.type}`;
    namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
    return branchView(branch, `${name} ${namesakes.get(name)}`, levels, context);
  });
}

/**
 * @param {Branch} branch
 * @param {string} key
 * @param {number} openLevels
 * @param {Context} context
 * @returns {HTMLElement}
 */
function branchView(branch, key, openLevels, context) {
  const { children = [] } = branch;
  const link = lineLink(branch, context.reveal);
  const label = [...labelOf(branch), marksView('own', branch.issues ?? [], context)];
  if (!children.length) return element('li', {}, element('div', { className: 'leaf' }, ...label), link);

  const list = element('ul', {});
  const onclick = () => chosen.set(key, !details.open);
  const summary = element('summary', { onclick }, ...label, marksView('all', issuesIn(branch), context));
  const details = element('details', { open: chosen.get(key) ?? openLevels > 0 }, summary, list);
  // A closed branch is built when it is first opened, which keeps large pages quick.
  const build = () => fillBranches(list, children, key, openLevels - 1, context);
  if (details.open) build();
  else details.addEventListener('toggle', build, { once: true });
  return element('li', {}, link, details);
}

/** @param {Branch} branch */
function labelOf({ property, type, text = '', syntax }) {
  const parts = [
    property && element('span', { className: 'property' }, property),
    type && element('span', { className: 'type' }, type),
    text.length > TEXT_LENGTH ? `${text.slice(0, TEXT_LENGTH)}…` : text,
    syntax && badge('', SYNTAX_NAMES[syntax]),
  ];
  return parts.flatMap((piece) => (piece ? [piece, ' '] : []));
}

/**
 * @param {Branch} branch
 * @returns {number[]}
 */
function issuesIn({ issues = [], children = [] }) {
  return issues.concat(children.flatMap(issuesIn));
}

/**
 * @param {'own' | 'all'} scope An open branch shows its own issues, and a closed one all that it hides.
 * @param {number[]} positions
 * @param {Context} context
 */
function marksView(scope, positions, { issues }) {
  if (!positions.length) return undefined;
  const found = positions.flatMap((position) => issues[position] ?? []);
  const marks = ['error', 'warning'].map((tone) => {
    const messages = found.filter(({ severity }) => severity === tone).map(({ message }) => message);
    const title = messages.slice(0, TOOLTIP_LINES).join('\n');
    return title ? Object.assign(badge(tone, count(messages.length, tone)), { title }) : undefined;
  });
  return element('span', { className: `marks ${scope}` }, ...marks);
}
