import { PublishError } from '../publish/publish-error.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';
import { scriptSafeJson } from './stringify.js';
import { publishOne, type JsonLdOptions } from './to-json-ld.js';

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
  try {
    return scriptSafeJson(publishOne(entity, options, {}, `_:n${position}b`));
  } catch (error) {
    if (!(error instanceof PublishError)) throw error;
    throw new PublishError(
      'list',
      error.issues.map((issue) => ({ ...issue, path: [position, ...issue.path] })),
    );
  }
}
