/**
 * A class's getters and functions may read columns that it has no annotated field for. Hydration puts no such key
 * on an entity, since an ORM would save it. It keeps them beside the entity, for those functions to see.
 */
import { isNullish, rawOf, sharedAcrossCopies } from '../base/objects.js';
import { canLend, lending, missingFrom, standIn, type Column } from './lending.js';
import type { EntityFunction, Model } from './model.js';
import { consultedNames } from './names-read.js';
import type { Locals } from './options.js';

const kept = sharedAcrossCopies('consulted.1', () => new WeakMap<object, readonly Column[]>());
/** A `when` publishes nothing itself, so it may see more than a getter does. They are many, so made when asked for. */
const keptForGuards = sharedAcrossCopies('guarded.1', () => new WeakMap<object, () => Column[]>());

export function keepColumns(entity: object, columns: readonly Column[]): void {
  kept.set(rawOf(entity), columns);
}

/** Adds to what the entity's `when` sees already. */
export function keepForGuards(entity: object, columns: () => Column[]): void {
  const earlier = keptForGuards.get(entity);
  keptForGuards.set(entity, earlier ? () => [...earlier(), ...columns()] : columns);
}

export function guardColumnsOf(entity: object): Column[] {
  const raw = rawOf(entity);
  return [...(kept.get(raw) ?? []), ...(keptForGuards.get(raw)?.() ?? [])];
}

/** Calls one of the class's functions with the entity as its row described it. */
export function consulting<T>(
  entity: object,
  call: (entity: object, locals: Locals) => T,
  locals: Locals,
): T {
  const raw = rawOf(entity);
  const columns = kept.get(raw);
  const missing = columns && missingFrom(raw, columns);
  if (!missing?.length) return call(entity, locals);
  try {
    return call(standIn(entity, missing), locals);
  } catch {
    // Private fields cannot be read through a proxy.
    return lending(raw, missing, () => call(entity, locals));
  }
}

/** The `when` as it has to be called for this entity. */
export function guarded(when: EntityFunction, entity: object): EntityFunction {
  const raw = rawOf(entity);
  if (!kept.has(raw) && !keptForGuards.has(raw)) return when;
  return (_, locals) => {
    const missing = missingFrom(raw, guardColumnsOf(raw));
    // A helper may know the entity by its identity, so it gets the entity itself where that can be.
    return canLend(raw, missing)
      ? lending(raw, missing, () => when(entity, locals))
      : askingStandIn(entity, missing, (owner) => when(owner, locals));
  };
}

/** The stand-in's answer counts only if it read a column. One that the class names must not be done without. */
function askingStandIn(
  entity: object,
  missing: readonly Column[],
  ask: (entity: object) => unknown,
): unknown {
  let isRead = false;
  try {
    const answer = ask(standIn(entity, missing, () => (isRead = true)));
    if (isRead) return answer;
  } catch (error) {
    if (isRead || kept.get(rawOf(entity))?.some((column) => missing.includes(column))) throw error;
  }
  return ask(entity);
}

/** An outer join's row of nulls, of which a getter would still make text. */
export function isNullRow(entity: object, model: Model): boolean {
  const names = consultedNames(model);
  if (names.length === 0 || !Object.values(entity).every(isNullish)) return false;
  const columns = kept.get(rawOf(entity));
  const values = names.map((name) => {
    const column = columns?.find((found) => found.name === name)?.descriptor;
    return (column ?? Object.getOwnPropertyDescriptor(entity, name))?.value as unknown;
  });
  return values.includes(null) && values.every(isNullish);
}
