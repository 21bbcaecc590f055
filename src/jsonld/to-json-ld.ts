import type { Class } from '../base/objects.js';
import { modelOf, modelOfInstance } from '../model/model-of.js';
import { PublishedDocument, type PublishOptions, type Root } from '../publish/document.js';
import type { Node } from '../publish/node.js';
import { at, publishing } from '../publish/publish-error.js';
import { Adoption } from '../publish/rows.js';
import { modelOfSource } from '../publish/source.js';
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
  if (!isList(input)) return publishOne(input, options, { '@context': SCHEMA_CONTEXT }) as JsonLdDocument;
  return { '@context': SCHEMA_CONTEXT, '@graph': publishing('list', () => publishList(input, options)) };
}

export function publishOne(input: unknown, options: JsonLdOptions, start: Node, blankPrefix?: string): Node {
  return publishing(nameOf(input, options), () => {
    const adoption = new Adoption(options);
    const entity = adoption.root(input, options.as);
    const document = new PublishedDocument(options, { adopt: adoption.nested, blankPrefix });
    const node = document.writeNode(entity, modelOfSource(entity), start);
    document.finish();
    return node;
  });
}

function publishList(list: List, options: JsonLdOptions): Node[] {
  const adoption = new Adoption(options);
  const roots =
    list[GRAPH_ROOTS]?.() ??
    Array.from(list, (input, position) => ({
      sources: [at(position, () => adoption.root(input, options.as))],
    }));
  return new PublishedDocument(options, { adopt: adoption.nested }).writeRoots(roots);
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
