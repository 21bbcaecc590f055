import { stringify } from 'yaml';
import { toJsonLd } from '../../../src/jsonld/to-json-ld.js';
import { serializeRdf } from '../../../src/rdf/serialize.js';
import type { Format } from './formats.js';
import { quadsOf } from './quads.js';
import type { Markup } from './read.js';

/** A document's data in one format, ending in a line break. With `type`, only the items that match at any depth. */
export async function writeMarkup(markup: Markup, format: Format, type?: RegExp): Promise<string> {
  if (format !== 'jsonld' && format !== 'yaml') return serializeRdf(quadsOf(markup, type), format);

  const things = type ? markup.page.findAll(type) : markup.page.items;
  const document = toJsonLd(things.length === 1 ? things[0]! : things);
  if (format === 'jsonld') return `${JSON.stringify(document, null, 2)}\n`;
  // Quoting by YAML 1.1's rules as well keeps `no` and `2031-03-09` text for every reader.
  return stringify(document, { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 });
}
