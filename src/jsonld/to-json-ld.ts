import { toList, type Class } from '../base/objects.js';
import { modelOf, modelOfInstance } from '../model/model-of.js';
import { PublishedDocument, type Root } from '../publish/document.js';
import { rootItem } from '../publish/items.js';
import { Publication, type PublishOptions } from '../publish/publication.js';
import type { Item } from '../publish/published.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';

export interface JsonLdOptions extends PublishOptions {
  /** Publishes plain rows through this class's model. */
  as?: Class;
}

export interface JsonLdDocument {
  '@context': string;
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
export function toJsonLd(input: object, options: JsonLdOptions = {}): JsonLdDocument {
  const run = new Publication(options);
  const document: JsonLdDocument = { '@context': SCHEMA_CONTEXT };
  if (isList(input)) document['@graph'] = new PublishedDocument(run).writeRoots(rootsOf(input, options, run));
  else {
    const item = itemFor(input, options, run);
    if (item) new PublishedDocument(run).writeRoot(item, document);
  }
  return run.settle(isList(input) ? 'list' : nameOf(input, options), document);
}

export function itemFor(input: unknown, { as }: JsonLdOptions, run: Publication): Item | undefined {
  if (!as) return rootItem(input, run);
  const entity = run.adopted.root(input, as);
  return entity && rootItem(entity, run);
}

function rootsOf(list: List, { as }: JsonLdOptions, run: Publication): Root[] {
  return (
    list[GRAPH_ROOTS]?.() ??
    Array.from(list, (input, position) => ({
      sources: as ? toList(run.at([position], () => run.adopted.root(input, as)) ?? []) : [input],
    }))
  );
}

function isList(input: unknown): input is List {
  return typeof input === 'object' && input !== null && Symbol.iterator in input && !modelOfInstance(input);
}

function nameOf(input: unknown, { as }: JsonLdOptions): string {
  const model = as
    ? modelOf(as)
    : typeof input === 'object' && input !== null
      ? modelOfInstance(input)
      : undefined;
  return model?.name ?? 'this value';
}
