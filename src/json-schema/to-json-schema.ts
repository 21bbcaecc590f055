import type { Class } from '../base/objects.js';
import type { JsonSchema } from '../values/data-type.js';
import { described, detached, type DescribeOptions } from './described.js';
import { targetOf, type TargetName } from './targets/targets.js';

export interface JsonSchemaOptions extends DescribeOptions {
  /** The dialect. Default: `'draft-2020-12'`. Fastify takes `'draft-07'`. */
  target?: TargetName;
}

/**
 * A self-contained JSON Schema.
 *
 * @example
 * toJsonSchema(Book).properties;
 * // { name: { type: 'string' }, author: { type: 'array', items: { oneOf: [{ $ref: '#/$defs/Author' }, …] } }, … }
 */
export function toJsonSchema(target: Class, options: JsonSchemaOptions = {}): JsonSchema {
  const dialect = targetOf(options.target);
  const { roots, definitions } = described([target], options);
  return detached(dialect.standalone(Object.values(roots)[0]!, definitions));
}
