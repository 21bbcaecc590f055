import type { JsonSchema } from '../values/data-type.js';

export const NULL: JsonSchema = { type: 'null' };
export const ANY_OBJECT: JsonSchema = { type: 'object', additionalProperties: true };

/** Keywords that only tell a reader something. */
const ANNOTATIONS = ['title', 'description', '$comment', 'examples'];

export function oneOf(branches: readonly JsonSchema[]): JsonSchema {
  return branches.length === 1 ? branches[0]! : { oneOf: branches };
}

export function anyOf(branches: readonly JsonSchema[]): JsonSchema {
  return branches.length === 1 ? branches[0]! : { anyOf: branches };
}

export function allOf(parts: readonly JsonSchema[]): JsonSchema {
  return parts.length === 1 ? parts[0]! : { allOf: parts };
}

export function arrayOf(branches: readonly JsonSchema[]): JsonSchema {
  return { type: 'array', items: oneOf(branches) };
}

/** The branch less whatever the others accept, as `oneOf` needs. */
export function except(branch: JsonSchema, others: readonly JsonSchema[]): JsonSchema {
  return others.length === 0 ? branch : { ...branch, not: anyOf(others) };
}

/**
 * An object whose other keys are allowed or not. Serializers and code generators drop the keys that a schema
 * does not speak of, so only a condition beside a full description leaves `others` out.
 */
export function objectWith(
  properties: Record<string, unknown>,
  required: readonly string[],
  others?: boolean | JsonSchema,
): JsonSchema {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required: [...new Set(required)] }),
    ...(others !== undefined && { additionalProperties: others }),
  };
}

/** The schema with further keywords. Where it has one already, both hold. */
export function narrowed(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const result = { ...schema };
  for (const [keyword, value] of Object.entries(keywords)) {
    const known = result[keyword];
    if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) continue;
    if (known === undefined || known === value || keyword === 'type') result[keyword] = value;
    else if (keyword === 'enum')
      result.enum = (known as unknown[]).filter((member) => (value as unknown[]).includes(member));
    else if (keyword.startsWith('min')) result[keyword] = Math.max(known as number, value as number);
    else if (keyword.startsWith('max')) result[keyword] = Math.min(known as number, value as number);
    else result.allOf = [...((result.allOf as unknown[] | undefined) ?? []), { [keyword]: value }];
  }
  return result;
}

export function jsonKind({ type }: JsonSchema): unknown {
  return type === 'integer' ? 'number' : type;
}

/** The values of a `const` or an `enum`. */
export function listedIn(schema: JsonSchema): readonly unknown[] {
  return 'const' in schema ? [schema.const] : ((schema.enum as unknown[] | undefined) ?? []);
}

export function distinct(schemas: readonly JsonSchema[]): JsonSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}

export function without(schema: JsonSchema, ...keywords: string[]): JsonSchema {
  const result = { ...schema };
  for (const keyword of keywords) delete result[keyword];
  return result;
}

/** What a schema tells its reader, and what it asks of a value. */
export function split(schema: JsonSchema): [annotations: JsonSchema, assertions: JsonSchema] {
  const annotations = Object.entries(schema).filter(([keyword]) => ANNOTATIONS.includes(keyword));
  return [Object.fromEntries(annotations), without(schema, ...ANNOTATIONS)];
}

export function hasOnly(schema: JsonSchema, ...keywords: string[]): boolean {
  return Object.keys(schema).every((keyword) => keywords.includes(keyword));
}
