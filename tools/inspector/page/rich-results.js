// @ts-check
import { badge, element, fillInSteps, lineLink, note, part } from './dom.js';

/** @import { Verdict } from '../markup/findings.js' */
/** @import { Inspection } from '../service/inspect.js' */
/** @import { Reveal } from './dom.js' */

const STATUSES = {
  ineligible: { rank: 0, tone: 'error', label: 'Not eligible' },
  eligible: { rank: 1, tone: 'good', label: 'Eligible' },
  retired: { rank: 2, tone: 'warning', label: 'Retired' },
};
const STEP = 12;
const REASONS_STEP = 4;
const LISTED_TYPES = 8;

/**
 * @param {Inspection} inspection
 * @param {Reveal} reveal
 */
export function showRichResults({ richResults, withoutRichResult, rulesDate }, reveal) {
  const verdicts = richResults.toSorted((a, b) => STATUSES[a.status].rank - STATUSES[b.status].rank);
  fillInSteps(part('rich-results'), verdicts, STEP, (verdict) => verdictView(verdict, reveal));
  const remark = remarkOn(withoutRichResult, verdicts.length);
  part('no-feature').replaceChildren(remark ? note(remark) : '');
  part('rules-date').textContent = rulesDate;
}

/**
 * @param {string[]} types Those that no rich result applies to.
 * @param {number} verdicts
 */
function remarkOn(types, verdicts) {
  if (!types.length) return verdicts ? undefined : 'Without structured data, no rich result applies.';
  const listed = types.slice(0, LISTED_TYPES).join(', ') + (types.length > LISTED_TYPES ? ' and others' : '');
  return `No rich result applies to ${listed} here. That is no fault: search engines can still read the markup.`;
}

/**
 * @param {Verdict} verdict
 * @param {Reveal} reveal
 */
function verdictView(verdict, reveal) {
  const { feature, name, type, status } = verdict;
  const { tone, label } = STATUSES[status];
  const reasons = element('ul', { className: 'reasons' });
  fillInSteps(reasons, verdict.reasons, REASONS_STEP, (reason) =>
    element('li', {}, element('p', {}, reason.message), lineLink(reason, reveal)),
  );
  const heading = element(
    'div',
    {},
    element('strong', {}, feature),
    badge(tone, label),
    element('span', { className: 'hint' }, name ?? type),
    guideLink(verdict),
    lineLink(verdict, reveal),
  );
  return element('li', { className: `result ${tone}` }, heading, reasons);
}

/**
 * The page's only link. Its address comes from the rules, never from the markup.
 * @param {Verdict} verdict
 */
function guideLink({ feature, guide }) {
  if (!guide) return undefined;
  const ariaLabel = `Google’s guide to ${feature}`;
  return element('a', { href: guide, target: '_blank', rel: 'noreferrer', ariaLabel }, 'Google’s guide');
}
