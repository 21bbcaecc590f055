// @ts-check
import { badge, element, fill, lineLink } from './dom.js';

/** @import { Verdict } from '../markup/findings.js' */
/** @import { Inspection } from '../service/inspect.js' */
/** @import { Reveal } from './dom.js' */

const STATUSES = {
  eligible: { tone: 'good', label: 'Eligible' },
  ineligible: { tone: 'error', label: 'Not eligible' },
  retired: { tone: 'warning', label: 'Retired' },
};

/**
 * @param {HTMLElement} status
 * @param {Inspection} inspection
 */
export function showTotals(status, { items, errors, warnings }) {
  status.replaceChildren(
    count(items.length, 'item'),
    ' ',
    badge(errors ? 'error' : 'good', count(errors, 'error')),
    ' ',
    badge(warnings ? 'warning' : 'good', count(warnings, 'warning')),
  );
}

/**
 * @param {HTMLElement} list
 * @param {Verdict[]} verdicts
 * @param {Reveal} reveal
 */
export function showRichResults(list, verdicts, reveal) {
  fill(
    list,
    verdicts.map((verdict) => verdictView(verdict, reveal)),
  );
  if (!verdicts.length)
    list.append(element('li', { className: 'hint' }, 'No item is of a type that has a rich result.'));
}

/**
 * @param {Verdict} verdict
 * @param {Reveal} reveal
 */
function verdictView(verdict, reveal) {
  const { tone, label } = STATUSES[verdict.status];
  return element(
    'li',
    { className: `card result ${tone}` },
    element('strong', {}, verdict.feature),
    badge(tone, label),
    element('span', { className: 'hint' }, verdict.name ?? verdict.type),
    lineLink(verdict, reveal),
  );
}

/** @param {number} number @param {string} noun */
function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
