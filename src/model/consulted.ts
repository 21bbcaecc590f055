/**
 * A class's getters and functions may read columns that it has no annotated field for. Hydration puts no such key
 * on an entity, since an ORM would save it. It keeps them beside the entity, for those functions to see.
 */
import { isNullish, rawOf, sharedAcrossCopies } from '../base/objects.js';
import { withColumns, type Columns } from './lending.js';
import type { EntityFunction, Model } from './model.js';
import { consultedNames } from './names-read.js';
import type { Locals } from './options.js';

const kept = sharedAcrossCopies('consulted.1', () => new WeakMap<object, Columns>());
/** A `when` publishes nothing itself, so it may see more than a getter does. */
const keptForGuards = sharedAcrossCopies('guarded.1', () => new WeakMap<object, Columns>());

export function keepColumns(entity: object, columns: Columns): void {
  kept.set(rawOf(entity), columns);
}

/** Adds to what the entity's `when` sees already. */
export function keepForGuards(entity: object, columns: Columns): void {
  const all = new Map([...(keptForGuards.get(entity) ?? kept.get(entity) ?? []), ...columns]);
  if (all.size > 0) keptForGuards.set(entity, all);
}

export function keptNames(entity: object): Iterable<string> {
  return guardColumnsOf(entity)?.keys() ?? [];
}

/** Calls one of the class's functions with the entity as its row described it. */
export function consulting<T>(
  entity: object,
  call: (entity: object, locals: Locals) => T,
  locals: Locals,
): T {
  const columns = kept.get(rawOf(entity));
  if (!columns) return call(entity, locals);
  let isCopy = false;
  try {
    return withColumns(entity, columns, (owner) => {
      isCopy = owner !== entity;
      return call(owner, locals);
    });
  } catch (error) {
    if (!isCopy) throw error;
    return call(entity, locals);
  }
}

/** The `when` as it has to be called for this entity. Unlike other functions, it never does without its columns. */
export function guarded(when: EntityFunction, entity: object): EntityFunction {
  const columns = guardColumnsOf(entity);
  return columns ? (_, locals) => withColumns(entity, columns, (owner) => when(owner, locals)) : when;
}

function guardColumnsOf(entity: object): Columns | undefined {
  const raw = rawOf(entity);
  return keptForGuards.get(raw) ?? kept.get(raw);
}

/** An outer join's row of nulls, of which a getter would still make text. */
export function isNullRow(entity: object, model: Model): boolean {
  const names = consultedNames(model);
  if (names.length === 0 || !Object.values(entity).every(isNullish)) return false;
  const columns = kept.get(rawOf(entity));
  const values = names.map(
    (name) => (columns?.get(name)?.[0] ?? Object.getOwnPropertyDescriptor(entity, name))?.value as unknown,
  );
  return values.includes(null) && values.every(isNullish);
}
