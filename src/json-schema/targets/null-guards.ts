/**
 * Fastify's Ajv turns null into "", 0 or false before it looks at any keyword beside the `type`. It runs the
 * `allOf` of an object or a list before it goes into the values, so that is where null can still be refused.
 */
import { toList } from '../../base/objects.js';
import type { JsonSchema } from '../../values/data-type.js';
import { jsonKind, listedIn, split } from '../combine.js';
import { nameIn, type Named } from '../definitions.js';
import { branchesOf, rewrite } from '../rewrite.js';

export const NOT_NULL: JsonSchema = { not: { const: null } };

const NULL_CONVERTED = ['', 0, false, [null]];
const NOTE = 'Refuses null before a validator can convert it.';

/** For a root or a definition, which takes the same documents as before. */
export function withNullGuards(schema: JsonSchema, definitions: Named): JsonSchema {
  const guarded = rewrite(schema, (part) => guardingValues(part, definitions));
  if (!isAtRisk(schema, definitions)) return guarded;
  const [annotations, assertions] = split(guarded);
  return { ...annotations, allOf: [{ $comment: NOTE, ...NOT_NULL }, assertions] };
}

function guardingValues(schema: JsonSchema, definitions: Named): JsonSchema {
  const { properties = {}, items, allOf = [] } = schema;
  const keys = Object.keys(properties as Named).filter((key) =>
    isAtRisk((properties as Named)[key], definitions),
  );
  const guards = {
    ...(keys.length > 0 && { properties: Object.fromEntries(keys.map((key) => [key, NOT_NULL])) }),
    ...(isAtRisk(items, definitions) && { items: NOT_NULL }),
  };
  if (Object.keys(guards).length === 0) return schema;
  return { ...schema, allOf: [{ $comment: NOTE, ...guards }, ...(allOf as JsonSchema[])] };
}

/** A mere reference is not, since its definition has the guard, once for all its uses. */
function isAtRisk(part: unknown, definitions: Named): boolean {
  if (typeof part !== 'object') return false;
  const schema = part as JsonSchema;
  if ((schema.$ref && !schema.type) || mayTake(schema, null, definitions)) return false;
  return NULL_CONVERTED.some((value) => mayTake(schema, value, definitions));
}

/** False only where the schema surely refuses the value. */
function mayTake(schema: JsonSchema, value: unknown, definitions: Named): boolean {
  const { type, pattern, items, $ref, allOf = [] } = schema;
  const fits = (part: JsonSchema): boolean => mayTake(part, value, definitions);
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const listed = listedIn(schema);
  return (
    (!type || toList(type).some((one) => jsonKind({ type: one }) === kind)) &&
    (listed.length === 0 || listed.includes(value)) &&
    (typeof value !== 'string' || !pattern || new RegExp(pattern as string, 'u').test(value)) &&
    (kind !== 'array' || !items || mayTake(items as JsonSchema, null, definitions)) &&
    (!$ref || fits(definitions[nameIn(schema)!]!)) &&
    (branchesOf(schema)?.some(fits) ?? true) &&
    (allOf as JsonSchema[]).every(fits)
  );
}
