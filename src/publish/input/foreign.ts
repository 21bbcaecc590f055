import { isEmpty, toList } from '../../base/objects.js';
import { typesOf } from '../../model/identity.js';
import { nearestModels } from '../../model/match-types.js';
import { modelOf } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { loadedValue } from '../../orm/field-value.js';

/**
 * Whether an entity has to be published through one of a field's classes.
 * A vocabulary class names no fields to go by, and would take every key that happens to be a property.
 */
export function isForeign(entity: object, model: Model, { classes }: Field): boolean {
  if (classes.length === 0) return false;
  for (let index = 0; index < classes.length; index++) if (entity instanceof classes[index]!) return false;
  const open = classes.map(modelOf).filter((member) => member.open && member.fields.length === 0);
  const types = shownTypes(entity, model);
  return !open.some((member) => member.types.includes('Thing') || nearestModels([member], types).length > 0);
}

export function shownTypes(entity: object, model: Model): readonly string[] {
  const { typeField: field } = model;
  const kinds = toList(field?.selected ? loadedValue(entity, field) : []).filter((kind) => !isEmpty(kind));
  const named = kinds.flatMap((kind) => (field!.typeMap ? (field!.typeMap.get(kind) ?? []) : String(kind)));
  return named.length > 0 ? named : typesOf(entity, model);
}
