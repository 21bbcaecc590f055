/** An entity that stands where another class was named is published through that class, as a row would be. */
import { isEmpty, memoize, toList, type AnyRecord, type Class } from '../../base/objects.js';
import { keysSpelled, withoutSpelling } from '../../base/spelling.js';
import { hasPrefix } from '../../hydrate/joins/joins.js';
import { propertyFor } from '../../hydrate/open/keys.js';
import { shapeOf } from '../../hydrate/records/shapes.js';
import { transformerOutput } from '../../model/class-transformer/hints.js';
import { consultedNames } from '../../model/consulted.js';
import { typesOf } from '../../model/identity.js';
import { nearestModels } from '../../model/match-types.js';
import { modelOf, withGroups } from '../../model/model-of.js';
import type { Field, Model, Slot } from '../../model/model.js';
import { pathName } from '../../model/paths.js';
import { loadedKey, loadedValue } from '../../orm/field-value.js';
import { convertScalar } from '../../values/convert.js';
import { Mismatch } from '../../values/data-type.js';
import { toIri } from '../../vocabulary/terms.js';
import { isShown, readerOf, type Reading } from './readers.js';

/** A vocabulary class names no fields to go by, and would take every key that happens to be a property. */
export function isForeign(entity: object, model: Model, { classes }: Field): boolean {
  if (classes.length === 0) return false;
  for (let index = 0; index < classes.length; index++) if (entity instanceof classes[index]!) return false;
  const open = classes.map(modelOf).filter((member) => member.open && member.fields.length === 0);
  const types = shownTypes(entity, model);
  return !open.some((member) => member.types.includes('Thing') || nearestModels([member], types).length > 0);
}

/** Its values by key and by property. What its own class keeps back, the other one cannot publish either. */
export function shownRecord(entity: object, own: Model, classes: readonly Class[], run: Reading): AnyRecord {
  const model = withGroups(own, run.groups);
  const others = classes.map((target) => withGroups(modelOf(target), run.groups));
  const fields = others.flatMap((other) => other.fields);
  const publishing = fields.filter((field) => isPublic(field) && field.role !== 'id');
  const isOpen = others.some(({ open }) => open);
  const shown = shownFields(model.slots, entity, run);
  const types = shownTypes(entity, model);
  const record: AnyRecord = { '@type': [...types] };
  // An accessor may query, so it is read only for a field or a function that names it.
  const isWanted = (key: string): boolean =>
    fields.some((field) => reads(field, key)) || others.some((other) => consultedNames(other).includes(key));
  // Without a field that names it, a column is still taken by a vocabulary class, or by a field's property.
  const passesForProperty = (key: string): unknown =>
    isOpen
      ? propertyFor(key, [...types, ...others.flatMap((other) => other.types)])
      : publishing.some((field) => reads(field, key, false));

  for (const key of shapeOf(entity as AnyRecord)) {
    if (key === '@type' || !(Object.hasOwn(entity, key) || isWanted(key))) continue;
    const readers = publishing.filter((field) => reads(field, key));
    if (readers.length > 0) {
      const value = shownValue(entity, model, key, readers, run, shown);
      if (value !== undefined) record[key] = value;
    } else if (!((holderOf(key, model) ?? !model.open) && passesForProperty(key))) {
      record[key] = loadedKey(entity, key);
    }
  }
  if (model.idField?.selected && others.every(({ idField }) => idField))
    record['@id'] ??= publishedValue(entity, model.idField, run);

  const wanted = publishing.flatMap(({ places }) => places.map(pathName));
  for (const field of new Set(shown)) {
    for (const steps of field.reverse ? [] : field.places) {
      const path = pathName(steps);
      // Under its IRI a value is found by its property alone, and never passes for a column of that name.
      if (wanted.includes(path) || (isOpen && steps.length === 1))
        record[steps.length > 1 ? path : toIri(path)] ??= publishedValue(entity, field, run);
    }
  }
  return record;
}

/**
 * One key of an entity, for fields of another class that publish it. Undefined where its own class keeps it back.
 * A field that converts the value itself gets it as it is held, and any other as it is published.
 */
export function shownValue(
  entity: object,
  model: Model,
  key: string,
  readers: readonly Field[],
  run: Reading,
  shown = shownFields(model.slots, entity, run),
): unknown {
  const holder = holderOf(key, model);
  const output = (): unknown =>
    transformerOutput(entity, model.target, key, loadedKey(entity, key), run.groups ?? []);
  if (!holder) return run.call(output, entity);
  if (holder.role !== 'property') return isPublic(holder) ? loadedKey(entity, key) : undefined;
  if (!shown.includes(holder)) return undefined;
  if (!isAsHeld(holder) && readers.some(isAsHeld)) return publishedValue(entity, holder, run);
  return holder.format && isEmpty(publishedValue(entity, holder, run)) ? undefined : loadedKey(entity, key);
}

function shownTypes(entity: object, model: Model): readonly string[] {
  const { typeField: field } = model;
  const kinds = toList(field?.selected ? loadedValue(entity, field) : []).filter((kind) => !isEmpty(kind));
  const named = kinds.flatMap((kind) => (field!.typeMap ? (field!.typeMap.get(kind) ?? []) : String(kind)));
  return named.length > 0 ? named : typesOf(entity, model);
}

function shownFields(slots: readonly Slot[], entity: object, run: Reading): Field[] {
  return slots.flatMap(({ field, constant, group }) => {
    if (group) return isShown(group.when, entity, run) ? shownFields(group.slots, entity, run) : [];
    return constant === undefined && field.selected ? field : [];
  });
}

export function isPublic({ role, selected }: Field): boolean {
  return role !== 'unpublished' && selected;
}

/** A key that is no field's own name, as a query may compute one, counts for the field that would read it. */
function holderOf(key: string, { fields }: Model): Field | undefined {
  const named = fields.find(({ name }) => name === key);
  const readers = named
    ? [named]
    : fields.filter(({ name, from = name }) => keysSpelled(key, [name, from]).length > 0);
  return readers.find((field) => !isPublic(field)) ?? readers[0];
}

const columnsOf = memoize(({ name, from = name, places }: Field) => {
  const named = [from, from.split('.')[0]!].map(withoutSpelling);
  const others = [name, ...places.flatMap((steps) => [pathName(steps), steps[0]!.term])];
  return { named, all: [...named, ...others.map(withoutSpelling)] };
});

function reads(field: Field, key: string, onlyFrom = field.onlyFrom): boolean {
  const { named, all } = columnsOf(field);
  return (
    (onlyFrom ? named : all).includes(withoutSpelling(key)) ||
    (!!field.prefix && hasPrefix(key, field.prefix))
  );
}

function isAsHeld({ format, minorUnits, through, translated, dataTypes }: Field): boolean {
  return !format && (minorUnits ?? through) === undefined && !translated && !dataTypes[0]?.record;
}

function publishedValue(entity: object, field: Field, run: Reading): unknown {
  const value = run.call(() => readerOf(field)(entity, run), entity);
  const [type] = field.dataTypes;
  if (field.format || !type?.record || !type.write) return value;
  const written = (held: unknown): unknown => {
    const fitted = isEmpty(held) ? undefined : convertScalar([type], held);
    return !fitted || fitted instanceof Mismatch ? held : type.write!(fitted.value);
  };
  return Array.isArray(value) ? value.map(written) : written(value);
}
