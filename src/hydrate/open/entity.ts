/** Hydrates the properties of a vocabulary class, for which there are no fields. */
import type { Path } from '../../base/issue.js';
import { isRecord, type AnyRecord, type Class } from '../../base/objects.js';
import { typesOf } from '../../model/identity.js';
import type { Field, Model } from '../../model/model.js';
import { openField, STORAGE_KEYS, termOfKey } from '../../model/open.js';
import { isA } from '../../vocabulary/lookup.js';
import { toTerm } from '../../vocabulary/terms.js';
import type { Hydration } from '../hydration.js';
import type { Binding } from '../records/binding.js';
import type { StatedTypes } from '../unions/stated-types.js';
import { propertyFor } from './keys.js';
import { OpenValues, type BuildAs } from './values.js';

/** A record of a subtype becomes that subtype's class, unless the user's own class was asked for. */
export function narrowestClass({ open, target, types: [own = ''] }: Model, stated: StatedTypes): Class {
  if (open?.classOf(own) !== target) return target;
  return open.classOf(stated?.map(toTerm).find((type) => isA(type, own)) ?? own) ?? target;
}

/** Takes the leftover keys that name a property, and returns the rest. */
export function fillOpen(
  entity: AnyRecord,
  { model, leftovers }: Binding,
  record: AnyRecord,
  run: Hydration,
  buildAs: BuildAs,
): string[] {
  const values = new OpenValues(model.open!, buildAs, run);
  const take = (target: AnyRecord, field: Field, raw: unknown, path: Path): void => {
    const value = run.at(path, () => values.of(field, raw));
    if (value !== undefined) target[field.name] = value;
  };

  const types = [...typesOf(entity, model), ...model.vocabularyTypes];
  const rest: string[] = [];
  for (const key of leftovers) {
    const term = run.fromPage ? termOfKey(key) : propertyFor(key, types);
    if (STORAGE_KEYS.includes(key)) entity[key] = record[key];
    else if (term === undefined || model.fields.some(({ name }) => name === term)) rest.push(key);
    else take(entity, openField(term), record[key], [key]);
  }
  for (const [key, raw] of Object.entries(isRecord(record['@reverse']) ? record['@reverse'] : {})) {
    take((entity['@reverse'] ??= {}) as AnyRecord, openField(toTerm(key), true), raw, ['@reverse', key]);
  }
  return rest;
}
