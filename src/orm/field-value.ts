import { isNullish, type AnyRecord } from '../base/objects.js';
import type { Field } from '../model/model.js';
import { readRelation, unwrap } from './relations.js';

/** What a field holds, out of any ORM wrapper. A Set counts as a list. */
export function loadedValue(entity: object, field: Field): unknown {
  return opened(heldValue(entity, field));
}

/** A field's value after the user's `format`. */
export function formattedValue(entity: object, field: Field): unknown {
  const held = heldValue(entity, field);
  const value = opened(held);
  if (!field.format) return value;
  const isUnloaded = value === undefined && held !== undefined;
  if (field.format.seesAll) return isUnloaded ? undefined : opened(field.format(held, entity));
  return isNullish(value) ? value : field.format(value, entity);
}

export function opened(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return value instanceof Set ? [...(value as Set<unknown>)] : unwrap(value);
}

function heldValue(entity: object, field: Field): unknown {
  const mayBeRelation = field.untyped || field.classes.length > 0 || field.reference || field.format;
  return mayBeRelation ? readRelation(entity, field.name) : (entity as AnyRecord)[field.name];
}
