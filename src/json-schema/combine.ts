import type { DataType, JsonSchema } from '../values/data-type.js';

export const NULL: JsonSchema = { type: 'null' };

export function oneOf(branches: readonly JsonSchema[]): JsonSchema {
  return branches.length === 1 ? branches[0]! : { oneOf: branches };
}

export function anyOf(branches: readonly JsonSchema[]): JsonSchema {
  return branches.length === 1 ? branches[0]! : { anyOf: branches };
}

export function arrayOf(branches: readonly JsonSchema[]): JsonSchema {
  return { type: 'array', items: oneOf(branches) };
}

/** The branch less whatever the others accept, as `oneOf` needs. */
export function except(branch: JsonSchema, others: readonly JsonSchema[]): JsonSchema {
  return others.length === 0 ? branch : { ...branch, not: anyOf(others) };
}

export function objectWith(
  properties: Record<string, unknown>,
  required: readonly string[],
  closed: boolean,
): JsonSchema {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required: [...new Set(required)] }),
    ...(closed && { additionalProperties: false }),
  };
}

/** One branch for each ranked data type. Each gives way to the narrower ones, as Text does to URL. */
export function scalarBranches(
  types: readonly DataType[],
  schemaOf: (type: DataType) => JsonSchema,
): JsonSchema[] {
  const distinct = [
    ...new Map(types.map(schemaOf).map((schema) => [JSON.stringify(schema), schema])).values(),
  ];
  const possible = distinct.filter((schema) => !Array.isArray(schema.enum) || schema.enum.length > 0);
  return possible.map((schema, position) =>
    except(
      schema,
      possible.slice(0, position).filter((earlier) => jsonKind(earlier) === jsonKind(schema)),
    ),
  );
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
