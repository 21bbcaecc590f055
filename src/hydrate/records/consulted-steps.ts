/** Keeps the columns that have no field of their name, but that one of the class's functions may read. */
import { acceptsNothing, type Step } from '../../base/copier.js';
import type { AnyRecord } from '../../base/objects.js';
import { keyFor } from '../../base/spelling.js';
import { keepColumns, keepForGuards } from '../../model/consulted.js';
import { heldColumn, lazyColumn, type Column } from '../../model/lending.js';
import type { Model } from '../../model/model.js';
import { consultedNames, guardedColumns, hasMember } from '../../model/names-read.js';
import { isLazyRelation } from '../../orm/relations.js';
import type { Hydration } from '../hydration.js';
import type { Shape } from './shapes.js';

interface Wanted {
  readonly name: string;
  readonly key: string;
}

interface WantedColumns {
  /** Those that the functions' code names. */
  readonly named: readonly Wanted[];
  /** The others, which only a helper of `when` may read. */
  readonly guessed: readonly Wanted[];
}

export function wantedColumns(model: Model, keys: Shape, leftovers: Shape): WantedColumns {
  const find = (name: string): Wanted | [] => {
    // A column that a field has taken must not pass for the class's accessor, which may convert or mask that field.
    const key = keyFor(name, hasMember(model, name) ? leftovers : keys);
    return key === undefined || isLazyRelation(model.target.prototype as object, name) ? [] : { name, key };
  };
  const names = consultedNames(model);
  const others = guardedColumns(model, keys).filter((name) => !names.includes(name));
  return { named: names.flatMap(find), guessed: others.flatMap(find) };
}

export function consultedSteps({ named, guessed }: WantedColumns): Step<Hydration>[] {
  const convert: Step<Hydration>['convert'] = (_, record, __, entity) => {
    if (named.length > 0)
      keepColumns(
        entity,
        named.map(({ name, key }) => heldColumn(name, record[key], entity[name])),
      );
    if (guessed.length > 0) keepForGuards(entity, guessedColumns(guessed, record, entity));
  };
  const wantsAny = named.length + guessed.length > 0;
  return wantsAny ? [{ from: undefined, to: '', accepts: acceptsNothing, convert }] : [];
}

function guessedColumns(guessed: readonly Wanted[], record: AnyRecord, entity: AnyRecord): () => Column[] {
  const held = { ...record };
  const initial = guessed.map(({ name }) => entity[name]);
  return () =>
    guessed.map(({ name, key }, at) =>
      Object.hasOwn(held, key)
        ? heldColumn(name, held[key], initial[at])
        : lazyColumn(name, () => record[key], initial[at]),
    );
}
