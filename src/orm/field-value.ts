import { isNullish, type AnyRecord } from '../base/objects.js';
import { consulting } from '../model/consulted.js';
import type { Field } from '../model/model.js';
import { NO_LOCALS } from '../model/options.js';
import { computedAttribute, readRelation, unwrap } from './relations.js';

/** What a field holds, out of any ORM wrapper. A Set counts as a list. */
export function loadedValue(entity: object, field: Field): unknown {
  return opened(heldValue(entity, field));
}

/** A field's value after the user's `format`. */
export function formattedValue(entity: object, field: Field, locals = NO_LOCALS): unknown {
  const held = field.isGetter
    ? consulting(entity, (owner) => heldValue(owner, field), locals)
    : heldValue(entity, field);
  const value = opened(held);
  const { format } = field;
  if (!format) return value;
  if (format.seesAll)
    return value === undefined && held !== undefined ? undefined : opened(format(held, entity));
  return isNullish(value) ? value : consulting(entity, (owner) => format(value, owner, locals), locals);
}

export function opened(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return value instanceof Set ? [...(value as Set<unknown>)] : unwrap(value);
}

function heldValue(entity: object, field: Field): unknown {
  const mayBeRelation =
    field.untyped || field.classes.length > 0 || field.reference || field.format || field.through;
  const value = mayBeRelation ? readRelation(entity, field.name) : (entity as AnyRecord)[field.name];
  return value === undefined ? computedAttribute(entity, field) : value;
}
