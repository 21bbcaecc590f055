import { describe } from '../base/describe.js';
import type { Class } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { JsonSchema } from '../values/data-type.js';
import { Definitions } from './definitions.js';
import { JsonLdShape } from './json-ld-shape.js';
import { RecordShape } from './record-shape.js';

export interface JsonSchemaOptions {
  /** `'jsonld'`, the default, describes what `toJsonLd` writes, and `'record'` what `toRecord` writes. */
  shape?: 'jsonld' | 'record';
  /** The `booleans` option that `toJsonLd` is called with. */
  booleans?: 'json' | 'schema';
}

/**
 * A self-contained JSON Schema, draft 2020-12.
 *
 * @example
 * toJsonSchema(Book).properties;
 * // { name: { type: 'string' }, author: { type: 'array', items: { oneOf: [{ $ref: '#/$defs/Author' }, …] } }, … }
 */
export function toJsonSchema(
  target: Class,
  { shape = 'jsonld', booleans }: JsonSchemaOptions = {},
): JsonSchema {
  if (shape !== 'jsonld' && shape !== 'record') {
    throw new TypeError(`shape must be "jsonld" or "record", not ${describe(shape)}.`);
  }
  const model = modelOf(target);
  const definitions = new Definitions();
  const builder =
    shape === 'jsonld' ? new JsonLdShape(definitions, booleans === 'schema') : new RecordShape(definitions);
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: model.name,
    ...builder.root(model),
  };
  // The parts are shared with the data types, and callers may edit what they get.
  return JSON.parse(JSON.stringify({ ...schema, ...definitions.complete() })) as JsonSchema;
}
