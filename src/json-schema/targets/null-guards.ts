/**
 * Fastify's Ajv turns null into "", 0 or false before it looks at any keyword beside the `type`. It runs the
 * `allOf` of an object or a list before it goes into the values, so that is where null can still be refused.
 */
import { toList } from '../../base/objects.js';
import type { JsonSchema } from '../../values/data-type.js';
import { jsonKind, listedIn } from '../combine.js';
import { nameIn, type Named } from '../definitions.js';
import { branchesOf, rewrite } from '../rewrite.js';

export const NOT_NULL: JsonSchema = { not: { const: null } };

const NULL_CONVERTED = ['', 0, false, [null]];
const NOTE = 'Refuses null before a validator can convert it.';

/** The schema takes the same documents as before. */
export function withNullGuards(schema: JsonSchema, definitions: Named): JsonSchema {
  const isAtRisk = (child: unknown): boolean =>
    typeof child === 'object' &&
    !mayTake(child as JsonSchema, null, definitions) &&
    NULL_CONVERTED.some((value) => mayTake(child as JsonSchema, value, definitions));

  return rewrite(schema, (part) => {
    const keys = Object.entries(part.properties ?? {}).flatMap(([key, child]) =>
      isAtRisk(child) ? key : [],
    );
    const guards = {
      ...(keys.length > 0 && { properties: Object.fromEntries(keys.map((key) => [key, NOT_NULL])) }),
      ...(isAtRisk(part.items) && { items: NOT_NULL }),
    };
    if (Object.keys(guards).length === 0) return part;
    return { ...part, allOf: [{ $comment: NOTE, ...guards }, ...((part.allOf ?? []) as JsonSchema[])] };
  });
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
