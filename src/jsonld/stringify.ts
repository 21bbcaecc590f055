import { unicodeEscape } from '../base/describe.js';
import { escapeHtml } from '../base/escape-html.js';
import { toJsonLd, type JsonLdOptions } from './to-json-ld.js';

export interface StringifyOptions extends JsonLdOptions {
  /** Indents by two spaces. */
  pretty?: boolean;
}

export interface ScriptOptions extends StringifyOptions {
  /** The nonce of the page's content security policy. */
  nonce?: string;
}

/** What could end a script element or change how it is parsed, in HTML, in XHTML or as JavaScript. */
const UNSAFE_IN_SCRIPT = ['<', '>', '&', '\u2028', '\u2029'];

/**
 * JSON-LD as text that is safe inside a script element.
 *
 * @example
 * stringifyJsonLd(author); // '{"@context":"https://schema.org","@type":"Person","name":"Ada \\u003c3"}'
 */
export function stringifyJsonLd(input: object, options: StringifyOptions = {}): string {
  return scriptSafeJson(toJsonLd(input, options), options.pretty);
}

/**
 * The whole script element.
 *
 * @example
 * toJsonLdScript(author); // '<script type="application/ld+json">{"@context":…}</script>'
 */
export function toJsonLdScript(input: object, options: ScriptOptions = {}): string {
  const nonce = options.nonce ? ` nonce="${escapeHtml(options.nonce)}"` : '';
  return `<script type="application/ld+json"${nonce}>${stringifyJsonLd(input, options)}</script>`;
}

export function scriptSafeJson(value: unknown, pretty = false): string {
  let json = JSON.stringify(value, undefined, pretty ? 2 : undefined);
  // Five searches for one character each are much faster than one for a class of characters.
  for (const character of UNSAFE_IN_SCRIPT) {
    if (json.includes(character)) json = json.replaceAll(character, unicodeEscape(character));
  }
  return json;
}
