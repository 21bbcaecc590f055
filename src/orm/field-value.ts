import { isNullish, isPlain, memoize, type AnyRecord } from '../base/objects.js';
import type { Field } from '../model/model.js';
import { NO_LOCALS } from '../model/options.js';
import { computedAttribute, computedKeys, consult, valuesOf } from './computed.js';
import { hasHiddenRelations, readRelation, unwrap } from './relations.js';

/** What a field holds, out of any ORM wrapper. A Set counts as a list. */
export function loadedValue(entity: object, field: Field): unknown {
  return opened(heldValue(entity, field));
}

/** A field's value after the user's `format`. */
export function formattedValue(entity: object, field: Field, locals = NO_LOCALS): unknown {
  const held = field.isGetter
    ? consult(entity, (owner) => heldValue(owner, field), locals)
    : heldValue(entity, field);
  const value = opened(held);
  const { format } = field;
  if (!format) return value;
  if (format.seesAll)
    return value === undefined && held !== undefined
      ? undefined
      : opened(consult(entity, (owner) => format(held, owner), locals));
  return isNullish(value) ? value : consult(entity, (owner) => format(value, owner, locals), locals);
}

export function opened(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return value instanceof Set ? [...(value as Set<unknown>)] : unwrap(value);
}

/** An ORM's entity that is read as a record shows what it has loaded, and loads no more. */
export function loadedRecord(record: AnyRecord): AnyRecord {
  const isAsHeld = isPlain(record) || !(hasHiddenRelations(record) || computedKeys(record).length > 0);
  return isAsHeld ? record : loadedView(record);
}

/** All of a plain row. Of an entity, neither its relations nor what its ORM notes on it. */
export function columnsOf(row: AnyRecord): [name: string, value: unknown][] {
  if (isPlain(row)) return Object.entries(row);
  return Object.entries(valuesOf(row) ?? row).filter(
    ([name, value]) =>
      !name.startsWith('__') && (typeof value !== 'object' || value === null || value instanceof Date),
  );
}

export function loadedKey(entity: object, key: string): unknown {
  return key in entity ? opened(readRelation(entity, key)) : computedAttribute(entity, { name: key });
}

/** One for each entity, since hydration knows a cycle by meeting an object again. */
const loadedView = memoize(
  (entity: AnyRecord) =>
    new Proxy(entity, {
      get: (_, key): unknown => (typeof key === 'string' ? loadedKey(entity, key) : Reflect.get(entity, key)),
    }),
);

function heldValue(entity: object, field: Field): unknown {
  const mayBeRelation =
    field.untyped || field.classes.length > 0 || field.reference || field.format || field.through;
  const value = mayBeRelation ? readRelation(entity, field.name) : (entity as AnyRecord)[field.name];
  return value === undefined ? computedAttribute(entity, field) : value;
}
