import type { Quad } from '@rdfjs/types';
import type { Issue } from '../base/issue.js';
import { ITEMREF_LOOP } from '../html/microdata/items.js';
import type { ReadHtmlOptions } from '../html/options.js';
import { type HtmlInput, type HtmlItems, readHtmlItems } from '../html/read-html.js';
import { itemsToRdf } from './items-to-rdf.js';
import { type Registry, vocabulariesOf } from './registry.js';

export interface HtmlToRdfOptions extends Omit<ReadHtmlOptions, 'decodeEntities'> {
  /** Further Microdata vocabularies, in the JSON form of the W3C's registry. */
  registry?: Registry;
}

/** Microdata that has no RDF, because an item contains itself through `itemref`. */
export class MicrodataError extends Error {
  override readonly name = 'MicrodataError';

  constructor(readonly issue: Issue) {
    super(`The item at line ${issue.line}, column ${issue.column} contains itself through itemref.`);
  }
}

/**
 * A page's triples, as RDF/JS quads of the default graph.
 *
 * @example
 * htmlToRdf('<p itemscope itemtype="https://schema.org/Person" itemid="#ada"></p>', { url: 'https://a.example/' });
 * // one quad: <https://a.example/#ada> rdf:type <https://schema.org/Person>
 */
export function htmlToRdf(input: HtmlInput, options: HtmlToRdfOptions = {}): Quad[] {
  const { registry, maxBytes } = options;
  const { items, issues, baseUrl } = readItemsForRdf(input, options);
  const loop = issues.find(({ code }) => code === ITEMREF_LOOP);
  if (loop) throw new MicrodataError(loop);
  return itemsToRdf(items, { baseUrl, registry, maxBytes });
}

/** A page's items as the specifications have them, without the liberties that are taken for Things. */
export function readItemsForRdf(input: HtmlInput, options: HtmlToRdfOptions): HtmlItems {
  const vocabularies = vocabulariesOf(options.registry);
  return readHtmlItems(input, { ...options, decodeEntities: false, pageProperties: true, vocabularies });
}
