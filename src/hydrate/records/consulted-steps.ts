/** Keeps the columns that have no field of their name, but that one of the class's functions may read. */
import { acceptsNothing, type Step } from '../../base/copier.js';
import type { AnyRecord } from '../../base/objects.js';
import { keyFor } from '../../base/spelling.js';
import { keepColumns, keepForGuards } from '../../model/consulted.js';
import { heldColumn, lazyColumn, type Columns } from '../../model/lending.js';
import type { Model } from '../../model/model.js';
import { consultedNames, guardedColumns } from '../../model/names-read.js';
import type { Hydration } from '../hydration.js';
import type { Shape } from './shapes.js';

interface Wanted {
  readonly name: string;
  readonly key: string;
}

export function keysFor(names: readonly string[], keys: Shape): Wanted[] {
  return names.flatMap((name) => {
    const key = keyFor(name, keys);
    return key === undefined ? [] : { name, key };
  });
}

export function consultedSteps(model: Model, keys: Shape): Step<Hydration>[] {
  const names = consultedNames(model);
  const named = keysFor(names, keys);
  const guessed = keysFor(
    guardedColumns(model, keys).filter((name) => !names.includes(name)),
    keys,
  );
  const convert: Step<Hydration>['convert'] = (_, record, __, entity) => {
    const held = (key: string): PropertyDescriptor => heldColumn(record[key]);
    const heldIfOwn = (key: string): PropertyDescriptor =>
      Object.hasOwn(record, key) ? held(key) : lazyColumn(() => record[key]);
    if (named.length > 0) keepColumns(entity, columnsFor(entity, named, held));
    if (guessed.length > 0) keepForGuards(entity, columnsFor(entity, guessed, heldIfOwn));
  };
  const wantsAny = named.length + guessed.length > 0;
  return wantsAny ? [{ from: undefined, to: '', accepts: acceptsNothing, convert }] : [];
}

function columnsFor(
  entity: AnyRecord,
  wanted: readonly Wanted[],
  read: (key: string) => PropertyDescriptor,
): Columns {
  return new Map(wanted.map(({ name, key }) => [name, [read(key), entity[name]]]));
}
