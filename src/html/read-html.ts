import { describe } from '../base/describe.js';
import { warningIssue, type Issue } from '../base/issue.js';
import { LimitError, limitOf } from '../base/limits.js';
import type { Item } from '../read/item.js';
import { createPage, type Page } from '../read/page.js';
import { lineLocator, type Locate } from '../read/source.js';
import { formatsOf, pageUrlOf, type ReadHtmlOptions } from './options.js';
import { decodeBytes, type Decoded } from './parser/decode.js';
import { parseHtml } from './parser/parse.js';
import { endOfMarkup } from './parser/signs.js';
import { readTree } from './read-tree.js';
import type { TreeOptions } from './reading.js';

export type HtmlInput = string | Uint8Array | ArrayBuffer;

const PATH_OR_ADDRESS =
  /^(?:[a-z]+:[/\\]|[.~]{0,2}[/\\]|www\.)|\.(?:[sx]?html?|php|aspx?|json(?:ld)?)$|^[\w-]+[./]\w\S*$/i;
const LONGEST_ADDRESS = 2048;

export interface HtmlItems {
  readonly items: Item[];
  readonly issues: Issue[];
  /** The line and column of an item's or a property's offset. */
  readonly locate: Locate;
  /** The page's address, or that of its `<base>`. */
  readonly baseUrl: string | undefined;
}

/**
 * Reads a page's JSON-LD, Microdata and RDFa. It never runs a script and never fetches anything.
 * Faults in the page are `issues`; only a page beyond a limit throws, with a `LimitError`.
 *
 * @example
 * const page = readHtml('<p itemscope itemtype="https://schema.org/Person"><b itemprop="name">Ada</b></p>');
 * page.find('Person')?.first('name'); // 'Ada'
 */
export function readHtml(input: HtmlInput, options: ReadHtmlOptions = {}): Page {
  const { items, issues, locate } = readHtmlItems(input, options);
  return createPage(items, { issues, locate, url: pageUrlOf(options) });
}

/** A page's items, before they become things or triples. */
export function readHtmlItems(
  input: HtmlInput,
  options: ReadHtmlOptions & Pick<TreeOptions, 'vocabularies' | 'pageProperties'> = {},
): HtmlItems {
  const decoded = decodeHtml(input, options);
  const text = normalize(decoded.text);
  const locate = lineLocator(text);
  const end = endOfMarkup(text, formatsOf(options), options.pageProperties);
  if (end < 0) {
    return {
      items: [],
      issues: [...decoded.issues, ...mistakenForPage(text)],
      locate,
      baseUrl: pageUrlOf(options),
    };
  }

  const root = parseHtml(text, options, end);
  const { items, issues, baseUrl } = readTree(root, {
    ...options,
    scope: undefined,
    extractValue: undefined,
  });
  const located = issues
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map(({ issue, offset }) => ({ ...issue, ...locate(offset ?? 0) }));
  return { items, issues: [...decoded.issues, ...located], locate, baseUrl };
}

function mistakenForPage(text: string): Issue[] {
  const line = text.length < LONGEST_ADDRESS ? text.trim() : '';
  if (/[<\n]/.test(line) || !PATH_OR_ADDRESS.test(line)) return [];
  const message = `${describe(line)} looks like a path or an address. Give the page's own text or bytes.`;
  return [{ ...warningIssue('not-a-page', message), line: 1, column: 1 }];
}

/** Drops a byte-order mark and makes every line end in `\n`, which moves no line and no column. */
function normalize(page: string): string {
  const text = page.startsWith('\ufeff') ? page.slice(1) : page;
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Text or bytes as text, within the limit on size. */
function decodeHtml(input: HtmlInput, options: ReadHtmlOptions = {}): Decoded {
  const maxBytes = limitOf('maxBytes', options);
  const source = typeof input === 'string' ? input : bytesOf(input);
  if (isLargerThan(source, maxBytes)) throw new LimitError('maxBytes', maxBytes);
  return typeof source === 'string' ? { text: source, issues: [] } : decodeBytes(source, options.charset);
}

/** Not by `instanceof`, which fails for bytes from another realm, as under Jest. */
function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const kind = Object.prototype.toString.call(input).slice('[object '.length, -1);
  if (kind === 'ArrayBuffer') return new Uint8Array(input);
  throw new TypeError(`A page must be a string, a Uint8Array or an ArrayBuffer, not ${kind}.`);
}

/** Text is measured as UTF-8, in which a code unit takes one to three bytes. */
function isLargerThan(source: string | Uint8Array, maxBytes: number): boolean {
  if (typeof source !== 'string' || source.length > maxBytes || source.length * 3 <= maxBytes) {
    return source.length > maxBytes;
  }
  let bytes = source.length;
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code > 0x7f) bytes += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return bytes > maxBytes;
}
