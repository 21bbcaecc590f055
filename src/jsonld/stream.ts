import { PublishedDocument } from '../publish/document.js';
import { Publication } from '../publish/publication.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';
import { scriptSafeJson } from './stringify.js';
import { itemFor, type JsonLdOptions } from './to-json-ld.js';

/**
 * One `@graph` document in pieces, one for each entity, in constant memory.
 * Nothing is remembered between entities, so one that they share is written in each.
 *
 * @example
 * await pipeline(streamJsonLd(cursor, { as: Book }), response);
 */
export async function* streamJsonLd(
  entities: Iterable<object> | AsyncIterable<object>,
  options: JsonLdOptions = {},
): AsyncIterable<string> {
  const opening = `{"@context":"${SCHEMA_CONTEXT}","@graph":[`;
  let position = 0;
  for await (const entity of entities) {
    yield `${position === 0 ? opening : ','}\n${nodeText(entity, position++, options)}`;
  }
  yield `${position === 0 ? opening : '\n'}]}`;
}

function nodeText(entity: object, position: number, options: JsonLdOptions): string {
  const run = new Publication(options);
  const item = itemFor(entity, options, run);
  const node = item && new PublishedDocument(run, { blankPrefix: `_:n${position}b` }).writeRoot(item);
  run.locate(0, [position]);
  return scriptSafeJson(run.settle('list', node));
}
