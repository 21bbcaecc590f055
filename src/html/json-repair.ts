/** Mends the JSON of real pages. Common faults are mended here, in one pass; jsonrepair guesses at the rest. */
import { decodeHTMLStrict } from 'entities/decode';
import { jsonrepair } from 'jsonrepair';

/** One lexeme at a time: a string's opening quote, a comment or wrapper, a bracket, or a comma. */
const LEXEME = /["{}[\],]|(?:\/\/ {0,9})?<!\[CDATA\[|\/\/.*|\/\*/g;
const WRAPPING = /<!--|-->|[\s;>]/g;
const STRING_FAULT = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|\\([^]?)|[^ -\uffff]/g;
const ENCODED_QUOTE = /^[\s[{]*&(?:quot|#0{0,4}34|#x0{0,4}22);/i;

/** The position after the string that opens at `start`, or the text's end. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text[before] === '\\') before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
  return text.length;
}

/** At least as many as the values in JSON text, found without building them. */
export function countValues(text: string): number {
  const marks = /["[{,]/g;
  let count = 1;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '"') marks.lastIndex = endOfString(text, mark.index);
    else count++;
  }
  return count;
}

/** Some templates escape a script's body as if it were HTML, quotes and all. */
export function unescapeBlock(text: string): string {
  return ENCODED_QUOTE.test(text) ? decodeHTMLStrict(text) : text;
}

/**
 * The documents in a block, without comments, CDATA, semicolons and trailing commas, and with their
 * strings mended. Undefined if anything else is wrong.
 */
export function parseTidied(text: string): unknown[] | undefined {
  const documents: string[] = [];
  let [pieces, stray, depth, position] = [[] as string[], '', 0, 0];
  for (let lexeme = next(text, 0); lexeme; lexeme = next(text, position)) {
    const between = text.slice(position, lexeme.start);
    const { source } = lexeme;
    position = lexeme.start + source.length;
    if (depth === 0) stray += source.startsWith('"') ? between + source : between;
    else if (between.trim()) pieces.push(between.trim());

    if (source === '{' || source === '[') depth++;
    if (depth === 0 || source.startsWith('/') || source.startsWith('<')) continue;
    const closes = source === '}' || source === ']';
    if (closes && pieces.at(-1) === ',') pieces.pop();
    pieces.push(source.startsWith('"') ? source.replace(STRING_FAULT, mendCharacter) : source);
    if (closes && --depth === 0) {
      documents.push(pieces.join(' '));
      pieces = [];
    }
  }
  if (depth > 0 || (stray + text.slice(position)).replace(WRAPPING, '') !== '') return undefined;
  return tryParse(`[${documents.join()}]`) as unknown[] | undefined;
}

function next(text: string, from: number): { start: number; source: string } | undefined {
  LEXEME.lastIndex = from;
  const match = LEXEME.exec(text);
  if (!match) return undefined;
  const start = match.index;
  let end = LEXEME.lastIndex;
  if (match[0] === '"') end = endOfString(text, start);
  if (match[0] === '/*') end = text.includes('*/', end) ? text.indexOf('*/', end) + 2 : text.length;
  return { start, source: text.slice(start, end) };
}

/** Escapes a control character. A stray backslash goes before punctuation (`\'`), and stays in `C:\dir`. */
function mendCharacter(found: string, escaped: string | undefined): string {
  if (escaped === undefined && found.startsWith('\\')) return found;
  const meant = escaped === undefined || /\w/.test(escaped) ? found : escaped;
  return JSON.stringify(meant).slice(1, -1);
}

/** jsonrepair's reading of unescaped quotes, missing commas, single quotes and cut-off text. */
export function parseGuessed(text: string): unknown[] | undefined {
  const start = text.search(/\{|\[\s*\{/);
  if (start < 0) return undefined;
  const body = text.slice(start).trimEnd();
  const wrapper = /(?:(?:\/\/|\/\*)?\s{0,9}(?:\]\]>|-->)\s{0,9}(?:\*\/)?|;)$/.exec(body.slice(-30));
  try {
    return [JSON.parse(jsonrepair(body.slice(0, body.length - (wrapper?.[0].length ?? 0)))) as unknown];
  } catch {
    return undefined;
  }
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
