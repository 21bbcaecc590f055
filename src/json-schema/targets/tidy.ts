import type { JsonSchema } from '../../values/data-type.js';
import { hasOnly, split, without } from '../combine.js';
import { branchesOf } from '../rewrite.js';

/** These would be asked of null too. */
const FOR_EVERY_KIND = ['$ref', 'const', 'not', 'oneOf', 'anyOf', 'allOf'];

/** Says the same as a person would write it. */
export function tidy(schema: JsonSchema): JsonSchema {
  const [annotations, assertions] = split(schema);
  if (schema.$ref && hasOnly(assertions, 'type', '$ref')) return without(schema, 'type');
  const branches = hasOnly(assertions, 'oneOf', 'anyOf') ? branchesOf(schema) : undefined;
  const nullable = branches?.length === 2 && branches[1]!.type === 'null' && orNull(branches[0]!);
  return nullable ? { ...annotations, ...nullable } : schema;
}

/** Undefined where that takes more than a longer `type`. */
export function orNull(schema: JsonSchema): JsonSchema | undefined {
  const { type, enum: members } = schema;
  if (typeof type !== 'string' || FOR_EVERY_KIND.some((keyword) => keyword in schema)) return undefined;
  return {
    ...schema,
    type: [type, 'null'],
    ...(Array.isArray(members) && { enum: [...(members as unknown[]), null] }),
  };
}
