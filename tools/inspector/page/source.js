// @ts-check
import { element, fill } from './dom.js';

/** @import { Issue } from '../../../src/base/issue.js' */
/** @import { Place, Reveal } from './dom.js' */

/** A longer source shows only the lines around its issues, and unfolds this many at a time. */
const PAGE_OF_LINES = 200;
const CONTEXT_LINES = 2;
/** A longer line, as in minified pages, shows only the stretch around each issue. */
const LINE_WIDTH = 240;

/**
 * Shows the source with each issue under its line.
 * @param {HTMLElement} pane
 * @param {string} source
 * @param {Issue[]} issues
 * @returns {Reveal} Moves the focus to a place in it.
 */
export function showSource(pane, source, issues) {
  const lines = source.split(/\r\n?|\n/);
  const issuesByLine = groupBy(issues, ({ line }) => line ?? 0);
  const shown = new Set(lines.length > PAGE_OF_LINES ? [] : range(1, lines.length));
  for (const line of issuesByLine.keys()) if (line) showAround(line);

  /** @param {number} line */
  function showAround(line) {
    for (const near of range(line - CONTEXT_LINES, line + CONTEXT_LINES)) shown.add(near);
  }

  /** @param {number} first @param {number} last */
  function fold(first, last) {
    const onclick = () => {
      for (const line of range(first, Math.min(last, first + PAGE_OF_LINES))) shown.add(line);
      reveal({ line: first });
    };
    return element(
      'button',
      { className: 'fold', onclick },
      first < last ? `⋯ lines ${first}–${last}` : `⋯ line ${first}`,
    );
  }

  /** @param {Place} focus */
  function* rows(focus) {
    yield* (issuesByLine.get(0) ?? []).map(issueView);
    for (let line = 1; line <= lines.length; line++) {
      const first = line;
      if (shown.has(line)) {
        const column = line === focus.line ? (focus.column ?? 1) : undefined;
        yield* lineViews(line, lines[line - 1] ?? '', issuesByLine.get(line) ?? [], column);
      } else {
        while (line < lines.length && !shown.has(line + 1)) line++;
        yield fold(first, line);
      }
    }
  }

  /** @type {Reveal} */
  function reveal(place) {
    showAround(place.line ?? 1);
    fill(pane, rows(place));
    /** @type {HTMLElement | null} */ (pane.querySelector('.row[tabindex]'))?.focus();
  }

  fill(pane, rows({}));
  return reveal;
}

/**
 * @param {number} line
 * @param {string} text
 * @param {Issue[]} issues
 * @param {number | undefined} focusColumn
 */
function* lineViews(line, text, issues, focusColumn) {
  const step = LINE_WIDTH / 2;
  const startOf = (column = 1) =>
    text.length > LINE_WIDTH ? Math.max(0, Math.floor(column / step) * step - 20) : 0;
  const stretches = groupBy(issues, ({ column }) => startOf(column));
  const focusStart = focusColumn === undefined ? undefined : startOf(focusColumn);
  if (focusStart !== undefined && !stretches.has(focusStart)) stretches.set(focusStart, []);
  if (!stretches.size) stretches.set(0, []);

  for (const [start, own] of [...stretches].sort(([a], [b]) => a - b)) {
    const end = start + LINE_WIDTH;
    const code = element('code', {}, start ? '…' : '', text.slice(start, end), end < text.length ? '…' : '');
    const tone = own.some(({ severity }) => severity === 'error') ? 'error' : (own[0]?.severity ?? '');
    const row = element(
      'div',
      { className: `row ${tone}` },
      element('span', { className: 'number' }, `${line}`),
      code,
    );
    if (start === focusStart) row.tabIndex = -1;
    yield row;
    yield* own.map(issueView);
  }
}

/** @param {Issue} issue */
function issueView({ severity, message }) {
  return element('p', { className: `issue ${severity}` }, element('strong', {}, severity), ' ', message);
}

/** @param {number} first @param {number} last */
function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/**
 * @param {Issue[]} issues
 * @param {(issue: Issue) => number} keyOf
 */
function groupBy(issues, keyOf) {
  /** @type {Map<number, Issue[]>} */
  const groups = new Map();
  for (const issue of issues) {
    const group = groups.get(keyOf(issue));
    if (group) group.push(issue);
    else groups.set(keyOf(issue), [issue]);
  }
  return groups;
}
