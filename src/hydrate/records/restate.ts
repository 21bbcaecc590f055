/** Fields that hold something other than what their property says: cents, join rows, translations, a kind. */
import { describe } from '../../base/describe.js';
import {
  isEmpty,
  isNullish,
  isPlain,
  isRecord,
  oneOrList,
  toList,
  type AnyRecord,
} from '../../base/objects.js';
import { keysSpelled } from '../../base/spelling.js';
import { minorDigits } from '../../model/minor-units.js';
import { modelOfInstance } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { isWrittenNode } from '../../model/open.js';
import { isParallelList } from '../../model/paths.js';
import { opened } from '../../orm/field-value.js';
import { isRowKey } from '../../orm/keys.js';
import { readRelation } from '../../orm/relations.js';
import { Mismatch } from '../../values/data-type.js';
import { toMinorUnits } from '../../values/minor-units.js';
import { asMap, translations } from '../../values/translations.js';
import { toTerm } from '../../vocabulary/terms.js';
import type { Hydration } from '../hydration.js';
import type { StatedTypes } from '../unions/stated-types.js';
import { listIn, parseJsonColumn } from './column-text.js';
import type { Convert } from './field-plan.js';
import { columnOf, keepParsedColumn, parsersOf } from './shared-columns.js';
import type { Source } from './sources.js';

type IsJsonLd = (run: Hydration) => boolean;

/** The conversion of such a field, around its ordinary one. Undefined for any other field. */
export function restating(
  field: Field,
  convert: Convert,
  model: Model,
  source: Source,
  isJsonLd: IsJsonLd,
): Convert | undefined {
  if (source.by === 'type') return fromTypes(field, model, convert, isJsonLd);
  let wrapped = convert;
  if (parsersOf(field, model).length > 0 && source.by === undefined)
    wrapped = keepingColumn(field, source, wrapped);
  if (isParallelList(field, model) && !field.parse) wrapped = keepingGaps(wrapped);
  if (field.minorUnits !== undefined) wrapped = fromMajorUnits(field, wrapped, source, isJsonLd);
  if (field.translated && !field.parse) wrapped = fromTaggedText(field, wrapped);
  if (field.through !== undefined && !field.parse)
    wrapped = inJoinRows(field, model, wrapped, source, isJsonLd);
  return wrapped === convert ? undefined : wrapped;
}

/** A stored record's `@type` only tags its class, so this is for JSON-LD alone. */
function fromTypes({ name, typeMap }: Field, model: Model, convert: Convert, isJsonLd: IsJsonLd): Convert {
  const nameOf = (types: readonly string[] = []): string => types.map(toTerm).sort().join(' ');
  return (stated, record, run, entity) => {
    const types = isJsonLd(run) ? (stated as StatedTypes) : undefined;
    const values = typeMap
      ? [...typeMap]
          .filter(([, mapped]) => types && nameOf(mapped ?? model.types) === nameOf(types))
          .map(([value]) => value)
      : [types && oneOrList(types.map(toTerm))];
    // Several values may stand for these types, and then the record cannot say which it was.
    const value = values.length > 1 ? undefined : convert(values[0], record, run, entity);
    // The field's default would overrule the types that were stated.
    return value === undefined && types && entity[name] !== undefined ? null : value;
  };
}

function keepingColumn(field: Field, source: Source, convert: Convert): Convert {
  return (raw, record, run, entity) => {
    // `toRecord` writes a field that no longer follows from the column under its own name.
    if (source.path[0] === field.name && columnOf(field) !== field.name) return raw;
    keepParsedColumn(entity, field, raw);
    return convert(raw, record, run, entity);
  };
}

function keepingGaps(convert: Convert): Convert {
  return (raw, record, run, entity) => {
    const column = run.coerce ? listIn(raw) : raw;
    if (!Array.isArray(column) || column.length === 0) return convert(raw, record, run, entity);
    return column.map((element, position) =>
      run.at([position], () => soleValue(element, convert, record, run, entity)),
    );
  };
}

function fromMajorUnits(
  field: Field,
  convert: Convert,
  { by, keys, pick }: Source,
  isJsonLd: IsJsonLd,
): Convert {
  return (raw, record, run, entity) => {
    // A stored record may have a type too, but holds whole numbers.
    const isPrice = typeof raw === 'string' && typeof record['@type'] === 'string' && raw.includes('.');
    const isInNode = by === 'property' && pick && toList(record[keys[0]!]).some(isStatedNode);
    if (isNullish(raw) || !(isPrice || isInNode || isJsonLd(run))) return convert(raw, record, run, entity);
    const first = run.issues.length;
    const minor = toList(raw).map((given, position) => {
      const price = isRecord(given) && '@value' in given ? given['@value'] : given;
      const digits = isEmpty(price) ? undefined : minorDigits(entity, field, position);
      const amount = typeof digits === 'number' ? toMinorUnits(price, digits, run.locale) : digits;
      if (!(amount instanceof Mismatch)) return typeof amount === 'string' ? BigInt(amount) : null;
      return run.fail(
        'invalid-value',
        `Expected a price, but got ${describe(price)}${amount.reason ? `: ${amount.reason}` : ''}.`,
      );
    });
    return run.hasFailedSince(first)
      ? undefined
      : convert(Array.isArray(raw) ? minor : minor[0], record, run, entity);
  };
}

function isStatedNode(value: unknown): boolean {
  return isRecord(value) && (isPlain(value) ? '@type' in value : modelOfInstance(value)?.open !== undefined);
}

function fromTaggedText({ name, count }: Field, convert: Convert): Convert {
  return (raw, record, run, entity) => {
    const texts = count === 'many' && Array.isArray(raw) ? raw.map(byLanguage) : byLanguage(raw);
    const value = convert(texts, record, run, entity);
    return entity[name] instanceof Map ? asMap(value) : value;
  };
}

function byLanguage(raw: unknown): unknown {
  const texts = toList(raw).some((text) => isRecord(text) && '@value' in text) ? translations.read(raw) : raw;
  return texts instanceof Mismatch ? raw : texts;
}

/** The field keeps its rows. What comes without one, as JSON-LD and a join's columns do, gets a row of its own. */
function inJoinRows(
  field: Field,
  model: Model,
  convert: Convert,
  { by }: Source,
  isJsonLd: IsJsonLd,
): Convert {
  const key = field.through!;
  const gap = isParallelList(field, model) ? [null] : [];
  const keyIn = (row: AnyRecord): string | undefined =>
    key in row ? key : keysSpelled(key, Object.keys(row))[0];
  return (raw, record, run, entity) => {
    // In JSON-LD a node is the far side, even if it has a property of the key's name.
    const isRow = (value: unknown): value is AnyRecord =>
      isRecord(value) &&
      (isWrittenNode(value) || '@value' in value || modelOfInstance(value)?.open
        ? keyIn(value) !== undefined && !isJsonLd(run)
        : keyIn(value) !== undefined || by !== 'prefix');
    const json = typeof raw === 'string' && run.coerce ? parseJsonColumn(raw) : opened(raw);
    const rows = toList(json instanceof Mismatch ? raw : json);
    if (rows.length > 0 && rows.every((row) => isRowKey(row, field)))
      return field.count === 'many' ? rows : rows[0];
    if (!rows.some(isRow)) {
      const value = convert(json === undefined ? undefined : raw, record, run, entity);
      return Array.isArray(value)
        ? value.map((far: unknown) => ({ [key]: far }))
        : isNullish(value)
          ? value
          : { [key]: value };
    }
    const converted = rows.flatMap((row, position): unknown => {
      if (!isRecord(row)) {
        if (!isEmpty(row) && !isRowKey(row, field))
          run.fail('invalid-value', `Expected a row with "${key}", but got ${describe(row)}.`, [position]);
        return gap;
      }
      const own = keyIn(row);
      if (own === undefined) return row;
      const held = opened(readRelation(row, own));
      const far = run.at([position, own], () => soleValue(held, convert, record, run, entity));
      const others = Object.entries(row).filter(([name]) => name !== own);
      return far === held && own === key && !isPlain(row)
        ? row
        : { ...Object.fromEntries(others), [key]: far };
    });
    return field.count === 'many' || converted.length > 1 ? converted : converted[0];
  };
}

/** Converts one value with the converter of a field that may be a list. */
function soleValue(
  raw: unknown,
  convert: Convert,
  record: AnyRecord,
  run: Hydration,
  entity: AnyRecord,
): unknown {
  if (isNullish(raw)) return null;
  const first = run.issues.length;
  const [value] = toList(convert([raw], record, run, entity));
  // The list was made here, so its position is no part of the input.
  for (const { path } of run.issues.slice(first)) if (path[0] === 0) path.shift();
  return value ?? null;
}
