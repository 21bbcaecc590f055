/** Shows a function keys that an entity does not have, and leaves the entity as it was. */
import { rawOf } from '../base/objects.js';

/** By the name that is read: the column, and the entity's own value at the time. */
export type Columns = ReadonlyMap<string, readonly [column: PropertyDescriptor, initial: unknown]>;

type Loan = readonly [key: string, column: PropertyDescriptor, own: PropertyDescriptor | undefined];

export function heldColumn(value: unknown): PropertyDescriptor {
  return { value, configurable: true, enumerable: true, writable: true };
}

/** An accessor may query, or fail on what is not loaded, so it runs only if a function reads it. */
export function lazyColumn(get: () => unknown): PropertyDescriptor {
  return { get, configurable: true };
}

/** An entity that cannot be changed, such as a frozen one, is copied. Its private fields then fail to be read. */
export function withColumns<T>(entity: object, columns: Columns, call: (entity: object) => T): T {
  const raw = rawOf(entity);
  const loans = loansFor(raw, columns);
  const canLend = loans.every(([, , own]) => own?.configurable ?? Object.isExtensible(raw));
  if (canLend) return lending(loans, raw, () => call(entity));
  const keys = {
    ...Object.getOwnPropertyDescriptors(raw),
    ...Object.fromEntries(loans.map(([key, column]) => [key, column])),
  };
  return call(Object.create(Object.getPrototypeOf(raw) as object, keys) as object);
}

/** What the application has set since counts for more than the row. */
function loansFor(entity: object, columns: Columns): Loan[] {
  const loans: Loan[] = [];
  for (const [key, [column, initial]] of columns) {
    const own = Object.getOwnPropertyDescriptor(entity, key);
    const addsNothing = 'get' in column ? own && 'get' in own : column.value === initial;
    if (!addsNothing && Reflect.get(entity, key) === initial) loans.push([key, column, own]);
  }
  return loans;
}

/** For the length of one synchronous call. No setter runs, so no ORM notices. */
function lending<T>(loans: readonly Loan[], entity: object, call: () => T): T {
  for (const [key, column] of loans) Reflect.defineProperty(entity, key, column);
  try {
    return call();
  } finally {
    for (const [key, , own] of loans) {
      if (own) Reflect.defineProperty(entity, key, own);
      else Reflect.deleteProperty(entity, key);
    }
  }
}
