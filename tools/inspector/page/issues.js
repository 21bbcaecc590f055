// @ts-check
/* global HTMLInputElement */
import { badge, byId, element, fillInSteps, lineLink, note, part } from './dom.js';

/** @import { Issue } from '../../../src/base/issue.js' */
/** @import { Place, Reveal } from './dom.js' */
/** @typedef {[Issue, ...Issue[]]} Group Issues of one severity at one place. */

const STEP = 50;
/** How much of a line is quoted, at most, before and after an issue's column. */
const [BEFORE, AFTER] = [24, 120];

const search = byId('search', HTMLInputElement);

/** @type {{ issues: Issue[], lines: string[], reveal: Reveal } | undefined} */
let shown;
let severity = '';

/**
 * Lists the issues, errors first. The filter stays as it was set.
 * @param {Issue[]} issues In source order.
 * @param {string} source
 * @param {Reveal} reveal
 */
export function showIssues(issues, source, reveal) {
  const rank = (/** @type {Issue} */ issue) => Number(issue.severity !== 'error');
  shown = { issues: issues.toSorted((a, b) => rank(a) - rank(b)), lines: source.split(/\r\n?|\n/), reveal };
  draw();
}

function draw() {
  if (!shown) return;
  const { issues, lines, reveal } = shown;
  const list = part('issues');
  const groups = byPlace(issues.filter(currentFilter()));
  fillInSteps(list, groups, STEP, (group) => groupView(group, lines, reveal));
  if (!groups.length)
    list.append(note(issues.length ? 'No issue matches the filter.' : 'No issues were found.'));
}

/** @returns {(issue: Issue) => boolean} */
function currentFilter() {
  const words = search.value.toLowerCase().split(/\s+/);
  return (issue) => {
    const text = `${issue.message} ${issue.code} ${issue.path.join('.')}`.toLowerCase();
    return (!severity || issue.severity === severity) && words.every((word) => text.includes(word));
  };
}

/** @param {Issue[]} issues */
function byPlace(issues) {
  /** @type {Group[]} */
  const groups = [];
  const keyOf = (/** @type {Issue} */ issue) => `${issue.severity} ${issue.line} ${issue.column}`;
  for (const issue of issues) {
    const last = groups.at(-1);
    if (last && issue.line && keyOf(last[0]) === keyOf(issue)) last.push(issue);
    else groups.push([issue]);
  }
  return groups;
}

/**
 * @param {Group} group
 * @param {string[]} lines
 * @param {Reveal} reveal
 */
function groupView(group, lines, reveal) {
  const [first] = group;
  const wishes = group.filter(({ code }) => code === 'recommended');
  const folded = wishes.length > 1;
  const messages = group.filter(({ code }) => !folded || code !== 'recommended').map(messageView);
  return element(
    'li',
    { className: `issue ${first.severity}` },
    badge(first.severity, first.severity === 'error' ? 'Error' : 'Warning'),
    element('div', {}, ...messages, folded ? wishesView(wishes) : undefined, excerptView(first, lines)),
    lineLink(first, reveal),
  );
}

/** @param {Issue} issue */
function messageView({ message }) {
  return element('p', {}, message);
}

/**
 * An item can lack dozens of recommended properties. They take one row, which unfolds.
 * @param {Issue[]} wishes
 */
function wishesView(wishes) {
  const names = [...new Set(wishes.map(({ path }) => path.at(-1)))].join(', ');
  return element('details', {}, element('summary', {}, `Recommended: ${names}`), ...wishes.map(messageView));
}

/**
 * The stretch of the line around a place, which finds it in a minified page too.
 * @param {Place} place
 * @param {string[]} lines
 */
function excerptView({ line = 0, column = 1 }, lines) {
  const text = lines[line - 1] ?? '';
  const indent = text.length - text.trimStart().length;
  const start = column - 1 - indent > BEFORE ? column - 1 : indent;
  const excerpt = text.slice(start, column - 1 + AFTER).trimEnd();
  // A lone bracket tells nothing.
  return excerpt.length > 2 ? element('code', {}, start > indent ? '…' : '', excerpt) : undefined;
}

search.addEventListener('input', draw);
part('severities').addEventListener('change', ({ target }) => {
  if (target instanceof HTMLInputElement) severity = target.value;
  draw();
});
