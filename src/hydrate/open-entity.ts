/** Hydrates the properties of a vocabulary class, for which there are no fields. */
import { expectationOf } from '../model/expectation.js';
import { typesOf } from '../model/identity.js';
import { nodeTypesIn } from '../model/implied-types.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import {
  isNullish,
  isPlain,
  isRecord,
  memoize,
  toList,
  type AnyRecord,
  type Class,
} from '../model/objects.js';
import { openField, printable, rangeOfField, STORAGE_KEYS, termOfKey } from '../model/open.js';
import type { OpenVocabulary } from '../model/annotations.js';
import { NATIVE_TYPES } from '../values/catalogue.js';
import { convertScalar, typeOfValue } from '../values/convert.js';
import { MISMATCH, Mismatch } from '../values/data-type.js';
import { describe, listOf } from '../values/describe.js';
import { ancestorsOf, hasProperty, isA, isProperty, isType, propertyNames } from '../vocabulary/lookup.js';
import { isAbsoluteIri, toTerm } from '../vocabulary/terms.js';
import { parseJsonColumn } from './column-text.js';
import type { Hydration } from './hydration.js';
import { withoutSpelling } from './sources.js';
import { statedTypes, type StatedTypes } from './stated-types.js';

export type BuildOpen = (target: Class, record: AnyRecord, run: Hydration) => object | undefined;

interface Context {
  readonly vocabulary: OpenVocabulary;
  readonly build: BuildOpen;
  readonly run: Hydration;
}

const propertiesBySpelling = memoize(
  (names: readonly string[]) => new Map(names.map((name) => [withoutSpelling(name), name])),
);

/** A record of a subtype becomes that subtype's class, unless the user's own class was asked for. */
export function narrowestClass({ open, target, types: [own = ''] }: Model, stated: StatedTypes): Class {
  const subtype =
    open?.classOf(own) === target ? stated?.map(toTerm).find((type) => isA(type, own)) : undefined;
  return (subtype && open?.classOf(subtype)) || target;
}

export function countOpenKeys(types: readonly string[], keys: readonly string[]): number {
  return keys.filter((key) => propertyFor(key, types) !== undefined).length;
}

/** Takes the keys that name a property, and returns the rest. */
export function fillOpen(
  entity: object,
  model: Model,
  record: AnyRecord,
  keys: readonly string[],
  run: Hydration,
  build: BuildOpen,
): string[] {
  const context = { vocabulary: model.open!, build, run };
  const types = [...typesOf(entity, model), ...model.vocabularyTypes];
  const target = entity as AnyRecord;
  const rest = keys.filter((key) => {
    const term = run.fromPage
      ? termOfKey(key)
      : STORAGE_KEYS.includes(key)
        ? undefined
        : propertyFor(key, types);
    const field = term === undefined ? undefined : openField(term);
    if (STORAGE_KEYS.includes(key)) target[key] = record[key];
    else if (!field || model.fields.some(({ name }) => name === field.name)) return true;
    else assign(target, field.name, valuesFor(field, record[key], [key], context));
    return false;
  });
  const reverse = record['@reverse'];
  for (const [key, raw] of Object.entries(isRecord(reverse) ? reverse : {})) {
    const field = openField(toTerm(key), true);
    assign(
      (target['@reverse'] ??= {}) as AnyRecord,
      field.name,
      valuesFor(field, raw, ['@reverse', key], context),
    );
  }
  return rest;
}

/** A column is a property only if the node's type has it, or `code` and `status` would leak from any row. */
function propertyFor(key: string, types: readonly string[]): string | undefined {
  const term = termOfKey(key);
  if (term !== undefined && term !== key) return term;
  if (term !== undefined && !isProperty(term)) return term;
  const property = term ?? propertiesBySpelling(propertyNames).get(withoutSpelling(key));
  const fits = (type: string): boolean => hasProperty(type, property!) || isA(type, 'Role');
  return property !== undefined && ['Thing', ...types].some(fits) ? property : undefined;
}

function assign(target: AnyRecord, key: string, value: unknown): void {
  if (value !== undefined) target[key] = value;
}

function valuesFor(field: Field, raw: unknown, path: (string | number)[], context: Context): unknown {
  const { run } = context;
  const issues = run.issues.length;
  const isColumn =
    typeof raw === 'string' && run.coerce && !run.fromPage && nodeTypesIn(rangeOfField(field)).length > 0;
  const json = isColumn ? parseJsonColumn(raw) : MISMATCH;
  const input = json instanceof Mismatch ? raw : json;
  const value = Array.isArray(input) ? listFor(field, input, context) : valueFor(field, input, context);
  run.locate(issues, path);
  return value;
}

function listFor(field: Field, raws: readonly unknown[], context: Context): unknown[] {
  return raws.flatMap((raw, position) => {
    const issues = context.run.issues.length;
    const value = valueFor(field, raw, context);
    context.run.locate(issues, [position]);
    return isNullish(value) ? [] : [value];
  });
}

/** A scalar is converted where the property's range calls for it, and otherwise kept: a Thing loses nothing. */
function valueFor(field: Field, raw: unknown, context: Context): unknown {
  if (isNullish(raw) || typeOfValue(field.dataTypes, raw)) return raw;
  if (isRecord(raw) && modelOfInstance(raw)) return raw;
  if (isRecord(raw) && '@value' in raw) return printable(raw);
  if (isPlain(raw) && '@list' in raw) return listObject(field, raw, context);

  const native = typeOfValue(NATIVE_TYPES, raw);
  const converts = context.run.coerce && !context.run.fromPage && !(isPlain(raw) && '@type' in raw);
  const converted = converts ? convertScalar(field.dataTypes, raw) : MISMATCH;
  if (!(converted instanceof Mismatch) && !(native && converted.type.kind === 'text')) return converted.value;
  if (native) return raw;
  return isRecord(raw)
    ? nodeFor(field, raw, context)
    : context.run.fail('invalid-value', expectationOf(field, raw, converted as Mismatch));
}

function listObject(field: Field, raw: AnyRecord, context: Context): unknown {
  const elements = toList(raw['@list']);
  if (elements.some((element) => isPlain(element) && '@list' in element)) {
    return context.run.fail('invalid-value', 'A @list cannot hold another @list.');
  }
  return { '@list': listFor(field, elements, context) };
}

function nodeFor(field: Field, record: AnyRecord, { vocabulary, build, run }: Context): object | undefined {
  const keys = Object.keys(record).filter((key) => key !== '@id');
  const referred = keys.length === 0 ? run.byId?.get(record['@id'] as string) : undefined;
  if (referred) return referred;
  if (keys.length === 0) return build(vocabulary.classOf('Thing')!, { ...record, '@type': [] }, run);

  const stated = statedTypes(record);
  const unknown = stated?.find((type) => !isType(type) && !isAbsoluteIri(type));
  if (unknown !== undefined)
    return run.fail('wrong-type', `${describe(unknown)} is an unknown type.`, ['@type']);
  const candidates = stated ? [stated.map(toTerm).find(isType) ?? 'Thing'] : bestInformedTypes(field, keys);
  if (candidates.length === 1)
    return build(vocabulary.classOf(candidates[0]!) ?? vocabulary.classOf('Thing')!, record, run);
  return run.fail('ambiguous', `It fits ${listOf(candidates, 'and')} equally. Give the record a "@type".`);
}

function bestInformedTypes(field: Field, keys: readonly string[]): string[] {
  const range = nodeTypesIn(rangeOfField(field));
  const top = Math.max(...range.map((type) => countOpenKeys([type], keys)));
  const best = range.filter((type) => countOpenKeys([type], keys) === top);
  return best.length === 0
    ? ['Thing']
    : best.filter((type) => !ancestorsOf(type).some((wide) => best.includes(wide)));
}
