import type { Field } from '../model/model.js';
import type { AnyRecord } from '../model/objects.js';
import { readRelation, unwrap } from './orm.js';

/** What a field holds, out of any ORM wrapper. A Set counts as a list. */
export function loadedValue(entity: object, field: Field): unknown {
  const mayBeRelation = field.untyped || field.classes.length > 0;
  const value = mayBeRelation ? readRelation(entity, field.name) : (entity as AnyRecord)[field.name];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return value instanceof Set ? [...(value as Set<unknown>)] : unwrap(value);
}

/** What a field offers for publishing: its value after the user's `format`. */
export function offeredValue(entity: object, field: Field): unknown {
  const value = loadedValue(entity, field);
  return field.format && value !== undefined && value !== null ? field.format(value, entity) : value;
}

export function isEmpty(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}
