/**
 * Fastify's Ajv converts a value to the `type` of each branch that it tries, and keeps the result: in a union
 * of text and numbers, 5 becomes "5" and then fits both. So a union gets one `type` for all that is no object.
 */
import { toList } from '../../base/objects.js';
import type { JsonSchema } from '../../values/data-type.js';
import { anyOf, hasOnly, jsonKind, listedIn, narrowed, split, without } from '../combine.js';
import { nameIn, reachedFrom, type Named } from '../definitions.js';
import { branchesOf, mapChildren, mapValues, partsOf } from '../rewrite.js';
import { NOT_NULL, withNullGuards } from './null-guards.js';
import { orNull } from './tidy.js';

/** Each lets every other kind of value pass, and needs no `type` to tell them apart. */
const ANY_BUT: Readonly<Record<string, JsonSchema>> = {
  // Fastify's serializer takes a list for text unless it meets `array` first.
  array: { minItems: 1, maxItems: 0 },
  string: { minLength: 1, maxLength: 0 },
  number: { minimum: 1, maximum: 0 },
  boolean: { not: { enum: [true, false] } },
  null: NOT_NULL,
};

/** These say nothing of values of another kind. */
const FOR_ONE_KIND = [
  ...[
    'minLength',
    'maxLength',
    'pattern',
    'format',
    'items',
    'contains',
    'minItems',
    'maxItems',
    'uniqueItems',
  ],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
];

export function withCoercionInMind(schemas: Named, definitions: Named): Named {
  const unions = new Unions(definitions);
  const rivals = Object.values(schemas)
    .flatMap(partsOf)
    .flatMap((part) => unions.rivalClassesIn(part));
  const onTrial = reachedFrom(rivals, definitions);
  return mapValues(schemas, (schema, name) =>
    withNullGuards(unions.merged(schema, onTrial.has(name)), definitions),
  );
}

class Unions {
  constructor(private readonly definitions: Named) {}

  /** Classes whose schemas are tried on each other's objects. */
  rivalClassesIn(schema: JsonSchema): readonly JsonSchema[] {
    const classes =
      branchesOf(schema)?.filter((branch) => Object.hasOwn(this.behind(branch).properties ?? {}, '@type')) ??
      [];
    return classes.length > 1 ? classes : [];
  }

  /** @param isOnTrial A value that fails here may yet be valid elsewhere, so it too has to stay as it is. */
  merged(schema: JsonSchema, isOnTrial: boolean): JsonSchema {
    const within = (part: JsonSchema): JsonSchema =>
      mapChildren(part, (child) => this.merged(child, isOnTrial));
    // A list of several types is tried on the lone name of another class's node.
    if (isOnTrial && schema.type === 'array' && schema.allOf)
      return { ...within(schema), type: ['array', 'string'], ...ANY_BUT.string };
    if (!this.isMixed(schema)) return within(schema);
    const leaves = this.leaves(schema);
    const objects = leaves.filter((leaf) => this.kindOf(leaf) === 'object').map(within);
    const rest = this.asOne(leaves.filter((leaf) => this.kindOf(leaf) !== 'object').map(within), isOnTrial);
    const keyword =
      schema.oneOf && !branchesOf(schema)!.some((branch) => this.isMixed(branch)) ? 'oneOf' : 'anyOf';
    return { ...split(schema)[0], ...(objects.length > 0 ? { [keyword]: [...objects, rest] } : rest) };
  }

  /** Ajv warns of a list of types, so that is the last resort. A bare `enum` converts nothing, and goes first. */
  private asOne(leaves: readonly JsonSchema[], isOnTrial: boolean): JsonSchema {
    const isListed = (leaf: JsonSchema): boolean => leaf.type === 'null' || this.isBareList(leaf);
    const typed = leaves.filter((leaf) => !isListed(leaf));
    const listed = leaves.filter(isListed).map((leaf) => (leaf.type === 'null' ? { const: null } : leaf));
    const kinds = new Set(typed.map((leaf) => this.kindOf(leaf)));
    if (kinds.size > 1 || (isOnTrial && listed.length > 0 && typed.length > 0))
      return this.withAllTypes(leaves);
    const nullable = leaves.length === 2 && leaves[1]!.type === 'null' && orNull(leaves[0]!);
    return nullable || anyOf([...listed, ...typed]);
  }

  private withAllTypes(leaves: readonly JsonSchema[]): JsonSchema {
    const groups = Object.keys(ANY_BUT)
      .map((kind) => ({ kind, members: leaves.filter((leaf) => this.kindOf(leaf) === kind) }))
      .filter(({ members }) => members.length > 0);
    const type = groups.map(({ kind, members }) =>
      members.every(({ type }) => type === 'integer') ? 'integer' : kind,
    );
    const rules = groups.map(({ kind, members }) => {
      const options = members.map((member) => this.typeless(member, type.includes('integer')));
      // Fastify's serializer would merge the branches of a plain `anyOf` into its siblings. It skips `not`.
      const isSpecific = options.length === 1 && hasOnly(options[0]!, ...FOR_ONE_KIND);
      return isSpecific ? options[0]! : { not: { not: { anyOf: [...options, ANY_BUT[kind]] } } };
    });
    return rules.reduce(narrowed, { type });
  }

  /** What is asked of a value whose kind is known. */
  private typeless(schema: JsonSchema, isKnownWhole: boolean): JsonSchema {
    const own = mapChildren(without(split(schema)[1], 'type'), (child, keyword) =>
      keyword === 'items' || keyword === 'contains' ? child : this.typeless(child, isKnownWhole),
    );
    const whole = schema.type === 'integer' && !isKnownWhole ? narrowed(own, { multipleOf: 1 }) : own;
    if (!schema.$ref || this.isBareList(schema)) return whole;
    return narrowed(this.typeless(this.behind(schema), isKnownWhole), without(whole, '$ref'));
  }

  private leaves(schema: JsonSchema): JsonSchema[] {
    const own = this.behind(schema);
    return this.isMixed(own) ? branchesOf(own)!.flatMap((branch) => this.leaves(branch)) : [schema];
  }

  private isMixed(schema: JsonSchema): boolean {
    return branchesOf(schema) !== undefined && this.kindOf(schema) === undefined;
  }

  private isBareList(schema: JsonSchema): boolean {
    const own = this.behind(schema);
    return (
      !own.type && (branchesOf(own)?.every((branch) => this.isBareList(branch)) ?? listedIn(own).length > 0)
    );
  }

  /** Undefined where it takes several kinds. A schema that takes nothing counts among the objects. */
  private kindOf(schema: JsonSchema): unknown {
    if (schema.type) return toList(schema.type).length === 1 ? jsonKind(schema) : undefined;
    if (schema.$ref) return this.kindOf(this.behind(schema));
    const [listed] = listedIn(schema);
    if (listed !== undefined) return Array.isArray(listed) ? 'array' : typeof listed;
    const parts = branchesOf(schema) ?? (schema.allOf as JsonSchema[] | undefined) ?? [];
    const [kind = parts.length === 0 ? 'object' : undefined, ...others] = new Set(
      parts.map((part) => this.kindOf(part)),
    );
    return others.length === 0 ? kind : undefined;
  }

  private behind(schema: JsonSchema): JsonSchema {
    return schema.$ref ? this.definitions[nameIn(schema)!]! : schema;
  }
}
