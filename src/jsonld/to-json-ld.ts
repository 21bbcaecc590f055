import { modelOfInstance } from '../model/model-of.js';
import { inputItem, nameOfInput } from '../publish/items.js';
import { Publication, type PublishOptions } from '../publish/publication.js';
import { PublishedDocument, type Root } from '../publish/writers/document.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';
import { Compactor, type JsonLdContext } from './context.js';

export interface JsonLdOptions extends PublishOptions {
  /** Prefixes for other vocabularies, and `@base`: `{ gear: 'https://parts.example/ns#' }` gives `gear:teeth`. */
  context?: JsonLdContext;
}

export interface JsonLdDocument<Context = string> {
  '@context': Context;
  '@type'?: string | string[];
  '@id'?: string;
  '@graph'?: Record<string, unknown>[];
  [property: string]: unknown;
}

/** How a Graph, from any installed copy of this library, hands over its nodes. */
export const GRAPH_ROOTS = Symbol.for('entity-ld.graph-roots.1');

type List = Iterable<unknown> & { [GRAPH_ROOTS]?: () => Root[] };

/**
 * An entity as a JSON-LD object without empty values. A list or a Graph becomes one `@graph`.
 *
 * @example
 * toJsonLd(author); // { '@context': 'https://schema.org', '@type': 'Person', name: 'Ada' }
 * @throws PublishError for a value that cannot be published, and LimitError.
 */
export function toJsonLd(
  input: object,
  options: JsonLdOptions & { context: JsonLdContext },
): JsonLdDocument<[string, JsonLdContext]>;
export function toJsonLd(input: object, options?: JsonLdOptions): JsonLdDocument;
export function toJsonLd(input: object, options: JsonLdOptions = {}): object {
  const document = documentOf(input, options);
  return options.context ? new Compactor(options.context).node(document) : document;
}

function documentOf(input: object, options: JsonLdOptions): JsonLdDocument {
  const run = new Publication(options);
  const document: JsonLdDocument = { '@context': SCHEMA_CONTEXT };
  if (isList(input)) document['@graph'] = new PublishedDocument(run).writeRoots(rootsOf(input));
  else {
    const item = inputItem(input, run);
    if (item) new PublishedDocument(run).writeRoot(item, document);
  }
  return run.settle(isList(input) ? 'list' : nameOfInput(input, options), document);
}

function rootsOf(list: List): Root[] {
  return list[GRAPH_ROOTS]?.() ?? Array.from(list, (input) => ({ sources: [input] }));
}

function isList(input: unknown): input is List {
  return typeof input === 'object' && input !== null && Symbol.iterator in input && !modelOfInstance(input);
}
