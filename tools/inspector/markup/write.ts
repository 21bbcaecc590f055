import type { Quad } from '@rdfjs/types';
import { stringify } from 'yaml';
import { toJsonLd } from '../../../src/jsonld/to-json-ld.js';
import { RdfXmlError } from '../../../src/rdf/rdf-xml.js';
import { serializeRdf, type RdfFormat } from '../../../src/rdf/serialize.js';
import type { Format } from './formats.js';
import { quadsOf } from './quads.js';
import { UnreadableError, type Markup } from './read.js';

/** A document's data in one format, ending in a line break. With `type`, only the items that match at any depth. */
export async function writeMarkup(markup: Markup, format: Format, type?: RegExp): Promise<string> {
  if (format !== 'jsonld' && format !== 'yaml') return writeQuads(quadsOf(markup, type), format);

  const things = type ? markup.page.findAll(type) : markup.page.items;
  const document = toJsonLd(things.length === 1 ? things[0]! : things);
  if (format === 'jsonld') return `${JSON.stringify(document, null, 2)}\n`;
  // Quoting by YAML 1.1's rules as well keeps `no` and `2031-03-09` text for every reader.
  return stringify(document, { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 });
}

/** Data that the format cannot hold is a fault of the input, and not of the program. */
export async function writeQuads(quads: Quad[], format: RdfFormat): Promise<string> {
  try {
    return await serializeRdf(quads, format);
  } catch (error) {
    throw error instanceof RdfXmlError ? new UnreadableError(error.message) : error;
  }
}
