/** An entity that stands where another class was named is published through that class, as a row would be. */
import type { AnyRecord, Class } from '../../base/objects.js';
import { keysSpelled, withoutSpelling } from '../../base/spelling.js';
import { shapeOf } from '../../hydrate/records/shapes.js';
import { typesOf } from '../../model/identity.js';
import { nearestModels } from '../../model/match-types.js';
import { modelOf } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { loadedKey, loadedValue } from '../../orm/field-value.js';

/** A vocabulary class names no fields to go by, and would take every key that happens to be a property. */
export function isForeign(entity: object, model: Model, { classes, format }: Field): boolean {
  if (classes.length === 0 || format) return false;
  for (let index = 0; index < classes.length; index++) if (entity instanceof classes[index]!) return false;
  const open = classes.map(modelOf).filter((member) => member.open && member.fields.length === 0);
  const types = typesOf(entity, model);
  return !open.some((member) => member.types.includes('Thing') || nearestModels([member], types).length > 0);
}

/** Its values by field and by property. What its own class keeps back, the other one cannot publish either. */
export function shownRecord(entity: object, model: Model, classes: readonly Class[]): AnyRecord {
  const others = classes.map(modelOf);
  const record: AnyRecord = { '@type': [...typesOf(entity, model)] };
  const isKeptBack = (key: string): boolean =>
    others.every(
      ({ fields, open }) =>
        !open && !fields.some((field) => isPublic(field) && field.role !== 'id' && reads(field, key)),
    );
  for (const key of shapeOf(entity as AnyRecord)) {
    const isWanted =
      key !== '@type' &&
      (Object.hasOwn(entity, key) || others.some(({ fields }) => fields.some((field) => reads(field, key))));
    if (isWanted && (!isWithheld(key, model) || isKeptBack(key))) record[key] = loadedKey(entity, key);
  }
  for (const field of model.fields.filter(isPublic)) {
    const [term, inner] = field.path;
    if (term !== undefined && inner === undefined && !field.reverse && !(term in record) && isAsHeld(field))
      record[term] = loadedValue(entity, field);
  }
  return record;
}

function isPublic({ role, selected }: Field): boolean {
  return role !== 'unpublished' && selected;
}

/** A key that is no field's own name, as a query may compute one, counts for each field that would read it. */
function isWithheld(key: string, { fields }: Model): boolean {
  const own = fields.find(({ name }) => name === key);
  if (own) return !isPublic(own);
  return fields.some(
    (field) => !isPublic(field) && keysSpelled(key, [field.name, field.from ?? '']).length > 0,
  );
}

function reads({ name, from = name, path }: Field, key: string): boolean {
  return [name, from, from.split('.')[0]!, path.join(''), path[0] ?? ''].some(
    (own) => withoutSpelling(own) === withoutSpelling(key),
  );
}

function isAsHeld({ format, minorUnits, through, translated, dataTypes }: Field): boolean {
  return (
    !format &&
    minorUnits === undefined &&
    through === undefined &&
    !translated &&
    !dataTypes.some(({ record }) => record)
  );
}
