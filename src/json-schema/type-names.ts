import { listOf } from '../base/describe.js';
import { ownSubtypesOf } from '../model/match-types.js';
import type { Model } from '../model/model.js';
import type { JsonSchema } from '../values/data-type.js';
import { descendantsOf, typeNames } from '../vocabulary/lookup.js';
import { anyOf, arrayOf, oneOf } from './combine.js';
import type { Definitions } from './definitions.js';
import { LONGEST_INLINE_LIST } from './scalars.js';

const NAMES: JsonSchema = { type: 'array', items: { type: 'string' } };

/** The names that make a node one of this class without another name beside them. */
export function loneNamesOf(model: Model): string[] {
  return [...(model.types.length === 1 ? withSubtypes(model.types[0]!) : []), ...ownSubtypesOf(model)];
}

function withSubtypes(type: string): string[] {
  return [type, ...descendantsOf(type)];
}

/** The `@type` of a class's entities. Each keeps its record's exact type, which may be that of a subclass. */
export function typeSchema(model: Model, definitions: Definitions): JsonSchema {
  const { types } = model;
  const own = ownSubtypesOf(model);
  if (types.length === 1) return anyTypeOf([...types, ...own], definitions);
  return anyOf([allTypesOf(types, definitions), ...(own.length > 0 ? [anyTypeOf(own, definitions)] : [])]);
}

/** A `@type` that names each of these types or a subtype. */
function allTypesOf(types: readonly string[], definitions: Definitions): JsonSchema {
  return definitions.ref(types.join(' '), `${types.map(shortName).join('-and-')}.type`, () => {
    const [first = [], ...others] = types.map(withSubtypes);
    const common = first.filter((name) => others.every((names) => names.includes(name)));
    const contents = types.map((type) => ({ contains: anyNameOf([type], definitions) }));
    return {
      description: `A list that names ${listOf(types, 'and')}, or a subtype for any of them.`,
      ...oneOf([...(common.length > 0 ? [{ enum: common }] : []), { ...NAMES, allOf: contents }]),
    };
  });
}

/** A `@type` that names at least one of these types or a subtype. */
export function anyTypeOf(types: readonly string[], definitions: Definitions): JsonSchema {
  return definitions.ref(types.join(' '), `${types.map(shortName).join('-or-')}.type`, () => {
    const name = anyNameOf(types, definitions);
    const subtypes = types.some((type) => descendantsOf(type).length > 0) ? ['a subtype'] : [];
    return {
      description: `${listOf([...types, ...subtypes], 'or')}, alone or in a list of types.`,
      oneOf: [name, { ...NAMES, contains: name }],
    };
  });
}

/** A `@type` that names any of schema.org's types, or another vocabulary's. */
export function anyTypes(definitions: Definitions): JsonSchema {
  const name = definitions.ref('any name', 'Any.name', () => ({
    description: "The name of one of schema.org's types, or the IRI of any other.",
    anyOf: [{ enum: typeNames }, { type: 'string', pattern: '^[A-Za-z][A-Za-z\\d+.-]*:' }],
  }));
  return oneOf([name, arrayOf([name])]);
}

function anyNameOf(types: readonly string[], definitions: Definitions): JsonSchema {
  const lists = types.map((type) => namesSchema(type, withSubtypes(type), definitions));
  const short = [...new Set(lists.flatMap((list) => (list.enum as string[] | undefined) ?? []))];
  return anyOf([...(short.length > 0 ? [{ enum: short }] : []), ...lists.filter((list) => list.$ref)]);
}

/** One of these names, which are the type's own and its subtypes', or some of them. */
export function namesSchema(type: string, names: readonly string[], definitions: Definitions): JsonSchema {
  if (names.length <= LONGEST_INLINE_LIST) return { enum: names };
  const rest = names.length < withSubtypes(type).length ? ', less those that another class takes' : '';
  return definitions.ref(names.join(' '), `${shortName(type)}.name`, () => ({
    description: `${type} and its subtypes${rest}.`,
    enum: names,
  }));
}

function shortName(type: string): string {
  return type.split(/[/#]/).at(-1)!;
}
