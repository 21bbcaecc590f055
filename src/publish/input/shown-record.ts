/** An entity that stands where another class was named is published through that class, as a row would be. */
import { classOfInstance, isEmpty, type AnyRecord, type Class } from '../../base/objects.js';
import { excludesAny, isExcluded } from '../../model/class-transformer/hints.js';
import { modelOfInstance, withGroups } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { pathName } from '../../model/paths.js';
import { loadedKey } from '../../orm/field-value.js';
import { toIri } from '../../vocabulary/terms.js';
import { checkStandIn, Demand } from './demand.js';
import { shownTypes } from './foreign.js';
import type { Reading } from './readers.js';
import {
  holderOf,
  narrowed,
  publishedValue,
  shownSlots,
  shownValue,
  type ShownSlot,
} from './shown-values.js';

/** What these classes get to see of a record. What its own class keeps back, they cannot publish either. */
export function shownRecord(record: AnyRecord, classes: readonly Class[], run: Reading): AnyRecord {
  const own = modelOfInstance(record);
  if (!own && !hidesKeys(record)) return record;
  const demand = new Demand(classes, run.groups);
  return own
    ? shownEntity(record, withGroups(own, run.groups), demand, run)
    : exposedKeys(record, demand, run);
}

/** An ORM's entity often has class-transformer's decorators, and none of ours. */
export function hidesKeys(record: AnyRecord): boolean {
  const target = classOfInstance(record);
  return target !== Object && typeof target === 'function' && excludesAny(target as Class);
}

function exposedKeys(entity: AnyRecord, demand: Demand, { groups = [] }: Reading): AnyRecord {
  const target = classOfInstance(entity) as Class;
  const keys = demand
    .keysOf(entity)
    .filter((key) => !(isExcluded(target, key, groups) && demand.mayPublish(key, [])));
  return Object.fromEntries(keys.map((key) => [key, loadedKey(entity, key)]));
}

/** Its values by key, and then by property. */
function shownEntity(entity: AnyRecord, model: Model, demand: Demand, run: Reading): AnyRecord {
  const slots = shownSlots(model.slots, entity, run);
  const types = shownTypes(entity, model);
  const record: AnyRecord = { '@type': [...types] };
  for (const key of demand.keysOf(entity).filter((key) => key !== '@type')) {
    const readers = demand.readersOf(key);
    const isAnnotated = holderOf(key, model) !== undefined;
    if (readers.length > 0) {
      const value = shownValue(entity, model, key, readers, run, slots);
      if (!isAnnotated && !model.open && !isEmpty(value))
        run.at([key], () => checkStandIn(readers, key, run));
      if (value !== undefined) record[model.open && !isAnnotated ? keyOfProperty(key, readers) : key] = value;
    } else if ((model.open && !isAnnotated) || !demand.mayPublish(key, types)) {
      record[key] = loadedKey(entity, key);
    }
  }
  if (model.idField?.selected && demand.models.every(({ idField }) => idField))
    record['@id'] ??= publishedValue(entity, model.idField, run);
  return addProperties(record, entity, slots, demand, run);
}

/** A Thing holds what is published, so its price must not pass for a column of cents. */
function keyOfProperty(key: string, readers: readonly Field[]): string {
  return readers.some(({ minorUnits, path }) => minorUnits !== undefined && path.join() === key)
    ? toIri(key)
    : key;
}

function addProperties(
  record: AnyRecord,
  entity: object,
  slots: readonly ShownSlot[],
  demand: Demand,
  run: Reading,
): AnyRecord {
  for (const { field, constant } of slots) {
    for (const steps of field.reverse ? [] : field.places) {
      if (!demand.wants(steps)) continue;
      // Under its IRI a value is found by its property alone, and never passes for a column of that name.
      const key = steps.length > 1 ? pathName(steps) : toIri(pathName(steps));
      record[key] ??= constant ?? narrowed(publishedValue(entity, field, run), field, demand.publishing, run);
    }
  }
  return record;
}
