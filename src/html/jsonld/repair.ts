/** Mends the JSON of real pages. Common faults are mended here, in one pass; jsonrepair guesses at the rest. */
import { decodeHTMLStrict } from 'entities/decode';
import { jsonrepair } from 'jsonrepair';

/** One lexeme at a time: a string's opening quote, a comment or wrapper, a bracket, or a comma. */
const LEXEME = /["{}[\],]|(?:\/\/ {0,9})?<!\[CDATA\[|\/\/.*|\/\*/g;
const WRAPPING = /<!--|-->|[\s;>]/g;
const STRING_FAULT = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|\\(x[\da-fA-F]{2}|[^]?)|[^ !#-\uffff]/g;
const AFTER_STRING = /\s+"|\s*(?:[:}\]]|\/[/*]|(?:,\s*)?'?[\w@]{1,40}'?:|,\s*["'{}[\]/])/y;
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

/** The same for a string with unescaped quotes in it: only a quote that JSON could go on from ends it. */
function endOfLooseString(text: string, start: number): number {
  let end = endOfString(text, start);
  for (; end < text.length; end = endOfString(text, end - 1)) {
    AFTER_STRING.lastIndex = end;
    if (AFTER_STRING.test(text)) break;
  }
  return end;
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
  return tidy(text, endOfString) ?? tidy(text, endOfLooseString);
}

function tidy(text: string, endOf: typeof endOfString): unknown[] | undefined {
  const documents: string[] = [];
  let [pieces, stray, depth, position] = [[] as string[], '', 0, 0];
  for (let lexeme = next(text, 0, endOf); lexeme; lexeme = next(text, position, endOf)) {
    const between = text.slice(position, lexeme.start);
    const { source } = lexeme;
    position = lexeme.start + source.length;
    if (depth === 0) stray += source.startsWith('"') ? between + source : between;
    else if (between.trim()) pieces.push(between.trim());

    if (source === '{' || source === '[') depth++;
    if (depth === 0 || source.startsWith('/') || source.startsWith('<')) continue;
    const closes = source === '}' || source === ']';
    if (closes && pieces.at(-1) === ',') pieces.pop();
    pieces.push(
      source.startsWith('"') ? `"${source.slice(1, -1).replace(STRING_FAULT, mendCharacter)}"` : source,
    );
    if (closes && --depth === 0) {
      documents.push(pieces.join(' '));
      pieces = [];
    }
  }
  if (depth > 0 || (stray + text.slice(position)).replace(WRAPPING, '') !== '') return undefined;
  return tryParse(`[${documents.join()}]`) as unknown[] | undefined;
}

function next(
  text: string,
  from: number,
  endOf: typeof endOfString,
): { start: number; source: string } | undefined {
  LEXEME.lastIndex = from;
  const match = LEXEME.exec(text);
  if (!match) return undefined;
  const start = match.index;
  let end = LEXEME.lastIndex;
  if (match[0] === '"') end = endOf(text, start);
  if (match[0] === '/*') end = text.includes('*/', end) ? text.indexOf('*/', end) + 2 : text.length;
  return { start, source: text.slice(start, end) };
}

/**
 * Escapes a quote or a control character, and reads `\x26` as JavaScript does. A stray backslash is dropped before
 * punctuation (`\'`), and stays in `C:\dir`.
 */
function mendCharacter(found: string, escaped: string | undefined): string {
  if (escaped === undefined && found.startsWith('\\')) return found;
  if (escaped?.length === 3) return `\\u00${escaped.slice(1)}`;
  const meant = escaped === undefined || /\w/.test(escaped) ? found : escaped;
  return JSON.stringify(meant).slice(1, -1);
}

/** jsonrepair's reading of missing commas, single quotes and cut-off text. */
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
