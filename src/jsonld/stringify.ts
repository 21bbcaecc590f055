import { scriptElement, scriptSafeJson } from '../client/script.js';
import { inputItem, nameOfInput } from '../publish/items.js';
import { Publication } from '../publish/publication.js';
import { NEEDS_OBJECTS } from '../publish/writers/text-walk.js';
import { CONTEXT_MEMBER, JsonWriter } from './json-writer.js';
import { toJsonLd, type JsonLdOptions } from './to-json-ld.js';

export interface StringifyOptions extends JsonLdOptions {
  /** Indents by two spaces. */
  pretty?: boolean;
}

export interface ScriptOptions extends StringifyOptions {
  /** The nonce of the page's content security policy. */
  nonce?: string;
}

/**
 * JSON-LD as text that is safe inside a script element.
 *
 * @example
 * stringifyJsonLd(author); // '{"@context":"https://schema.org","@type":"Person","name":"Ada \\u003c3"}'
 */
export function stringifyJsonLd(input: object, options: StringifyOptions = {}): string {
  // Any other iterable may be a Graph, or may not be read twice.
  const isDirect =
    !options.pretty &&
    options.context === undefined &&
    (Array.isArray(input) || !(Symbol.iterator in Object(input)));
  return (
    (isDirect && writtenAsText(input, options)) || scriptSafeJson(toJsonLd(input, options), options.pretty)
  );
}

/**
 * The whole script element.
 *
 * @example
 * toJsonLdScript(author); // '<script type="application/ld+json">{"@context":…}</script>'
 */
export function toJsonLdScript(input: object, options: ScriptOptions = {}): string {
  return scriptElement(stringifyJsonLd(input, options), options.nonce);
}

/** Undefined where the document has to be written as objects first. Nothing has been reported by then. */
function writtenAsText(input: object, options: JsonLdOptions): string | undefined {
  const run = new Publication(options);
  const writer = new JsonWriter(run);
  let text: string;
  try {
    if (Array.isArray(input)) {
      const items = Array.from(input, (row, position) => run.at([position], () => inputItem(row, run)));
      text = `{${CONTEXT_MEMBER},"@graph":${writer.roots(items)}}`;
    } else {
      const item = inputItem(input, run);
      text = item ? writer.root(item) : `{${CONTEXT_MEMBER}}`;
    }
  } catch (error) {
    if (error === NEEDS_OBJECTS) return undefined;
    throw error;
  }
  return run.issues.length === 0
    ? text
    : run.settle(Array.isArray(input) ? 'list' : nameOfInput(input, options), text);
}
