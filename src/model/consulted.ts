/**
 * A class's getters and functions may read columns that it has no annotated field for. Hydration puts no such key
 * on an entity, since an ORM would save it. It keeps them beside the entity, for those functions to see.
 */
import { isNullish, rawOf, sharedAcrossCopies } from '../base/objects.js';
import type { Model } from './model.js';
import { consultedNames } from './names-read.js';
import type { Locals } from './options.js';

/** By the name that is read: the column's value, and the entity's own at the time. */
export type Columns = ReadonlyMap<string | symbol, readonly [column: unknown, initial: unknown]>;

const kept = sharedAcrossCopies('consulted.1', () => new WeakMap<object, Columns>());

export function keepColumns(entity: object, columns: Columns): void {
  kept.set(rawOf(entity), columns);
}

type Missing = readonly [key: string | symbol, column: unknown, own: PropertyDescriptor | undefined];

/** Calls one of the class's functions with the entity as its row described it. */
export function consulting<T>(
  entity: object,
  call: (entity: object, locals: Locals) => T,
  locals: Locals,
): T {
  const raw = rawOf(entity);
  const columns = kept.get(raw);
  if (!columns) return call(entity, locals);
  const missing = missingFrom(raw, columns);
  const canLend = Object.isExtensible(raw) && missing.every(([, , own]) => own?.configurable !== false);
  if (canLend || missing.length === 0) return lending(missing, raw, () => call(entity, locals));
  try {
    return call(standIn(entity, missing), locals);
  } catch {
    // Private fields cannot be read through a proxy.
    return call(entity, locals);
  }
}

/** What the application has set since counts for more than the row. */
function missingFrom(entity: object, columns: Columns): Missing[] {
  const missing: Missing[] = [];
  for (const [key, [column, initial]] of columns)
    if (column !== initial && Reflect.get(entity, key) === initial)
      missing.push([key, column, Object.getOwnPropertyDescriptor(entity, key)]);
  return missing;
}

/** Puts the columns on the entity for the length of one synchronous call. No setter runs, so no ORM notices. */
function lending<T>(missing: readonly Missing[], entity: object, call: () => T): T {
  for (const [key, value] of missing)
    Reflect.defineProperty(entity, key, { value, configurable: true, writable: true });
  try {
    return call();
  } finally {
    for (const [key, , own] of missing) {
      if (own) Reflect.defineProperty(entity, key, own);
      else Reflect.deleteProperty(entity, key);
    }
  }
}

/** For an entity that cannot be changed, such as a frozen one. */
function standIn(entity: object, missing: readonly Missing[]): object {
  const get = (_: object, key: string | symbol, receiver: unknown): unknown => {
    const found = missing.find(([name]) => name === key);
    return found ? found[1] : Reflect.get(entity, key, receiver);
  };
  return new Proxy(Object.create(Object.getPrototypeOf(entity) as object) as object, { get });
}

/** An outer join's row of nulls, of which a getter would still make text. */
export function isNullRow(entity: object, model: Model): boolean {
  const names = consultedNames(model);
  if (names.length === 0 || !Object.values(entity).every(isNullish)) return false;
  const columns = kept.get(rawOf(entity));
  const values = names.map(
    (name) =>
      (columns?.has(name)
        ? columns.get(name)![0]
        : Object.getOwnPropertyDescriptor(entity, name)?.value) as unknown,
  );
  return values.includes(null) && values.every(isNullish);
}
