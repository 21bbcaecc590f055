// @ts-check
/* global document, getComputedStyle, HTMLTextAreaElement, ResizeObserver */
import { byId, element, fill, part } from './dom.js';

/** @import { Issue } from '../../../src/base/issue.js' */
/** @import { Place } from './dom.js' */
/** @typedef {Pick<Issue, 'severity' | 'message' | 'line' | 'column'>} Mark */

/** A plain text area, so that selection, undo and screen readers are the browser's own. */
export const markup = byId('markup', HTMLTextAreaElement);
const style = getComputedStyle(markup);

/** What a place is shown by: a JSON string, a tag's opening, or one character. */
const TOKEN = /"(?:[^"\\\n]|\\.){0,80}"|<[\w:-]+|[^\n]?/y;

/** The offset at which each line starts. */
let starts = [0];
/** @type {Map<number, Mark[]>} */
let marksByLine = new Map();

/** @param {string} text */
export function setSource(text) {
  markup.value = text;
  markup.setSelectionRange(0, 0);
  markup.scrollTo(0, 0);
  countLines();
}

/** @param {Mark[]} marks */
export function showMarks(marks) {
  marksByLine = new Map();
  for (const mark of marks) {
    const others = marksByLine.get(mark.line ?? 0);
    if (others) others.push(mark);
    else marksByLine.set(mark.line ?? 0, [mark]);
  }
  drawLines();
  describeCaret();
}

/**
 * Selects a place in the source, and scrolls to it.
 * @param {Place} place
 */
export function reveal({ line = 1, column = 1 }) {
  const start = starts[line - 1] ?? markup.value.length;
  const offset = (TOKEN.lastIndex = start + column - 1);
  markup.setSelectionRange(offset, offset + (TOKEN.exec(markup.value)?.[0].length ?? 0));
  markup.focus({ preventScroll: true });
  const left = widthOf(markup.value.slice(start, offset));
  markup.scrollTo(
    left > markup.clientWidth * 0.7 ? left - markup.clientWidth / 4 : 0,
    (line - 1) * parseFloat(style.lineHeight) - markup.clientHeight / 3,
  );
  describeCaret();
  part('source').scrollIntoView({ block: 'nearest' });
}

/** @param {string} text */
function widthOf(text) {
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) return 0;
  pen.font = `${style.fontSize} ${style.fontFamily}`;
  return pen.measureText(text.replaceAll('\t', ' '.repeat(Number(style.tabSize)))).width;
}

function countLines() {
  starts = [0, ...Array.from(markup.value.matchAll(/\n/g), ({ index }) => index + 1)];
  drawLines();
}

/** Draws numbers and tints behind the lines in sight only, so that a long source costs no more than a short one. */
function drawLines() {
  const height = parseFloat(style.lineHeight);
  const above = Math.max(0, Math.floor((markup.scrollTop - parseFloat(style.paddingTop)) / height));
  const length = Math.min(starts.length - above, Math.ceil(markup.clientHeight / height) + 1);
  const lines = part('lines');
  lines.style.top = `${parseFloat(style.paddingTop) + above * height - markup.scrollTop}px`;
  fill(
    lines,
    Array.from({ length }, (_, step) => lineView(above + step + 1)),
  );
}

/** @param {number} line */
function lineView(line) {
  const mark = nearestMark(line, 1);
  const number = element('span', { onclick: () => reveal(mark ?? { line }) }, `${line}`);
  return element('div', { className: mark?.severity ?? '' }, number);
}

/**
 * The line's gravest issue. Of several, as in a minified page, the one closest to the column.
 * @param {number} line
 * @param {number} column
 */
function nearestMark(line, column) {
  const marks = marksByLine.get(line) ?? [];
  const here = marks.filter((mark) => mark.column === column && column > 1);
  const pool = here.length ? here : marks;
  const errors = pool.filter(({ severity }) => severity === 'error');
  const distance = (/** @type {Mark} */ mark) => Math.abs((mark.column ?? 1) - column);
  const candidates = errors.length ? errors : pool;
  return candidates.reduce(
    (best, mark) => (best && distance(best) <= distance(mark) ? best : mark),
    candidates[0],
  );
}

/** Says where the caret is and what is wrong there. On a phone, the list of issues is out of sight. */
function describeCaret() {
  const offset = markup.selectionStart;
  const line = starts.findLastIndex((start) => start <= offset) + 1;
  const column = offset - (starts[line - 1] ?? 0) + 1;
  const mark = nearestMark(line, column);
  part('caret').replaceChildren(
    element('span', {}, `Line ${line}, column ${column}`),
    element('span', { className: mark?.severity ?? '' }, mark?.message),
  );
}

markup.addEventListener('input', countLines);
markup.addEventListener('scroll', drawLines);
document.addEventListener('selectionchange', describeCaret);
new ResizeObserver(drawLines).observe(markup);
countLines();
