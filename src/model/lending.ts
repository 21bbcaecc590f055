/** Two ways to show a function keys that an entity does not have. Both leave the entity as it was. */

export interface Column {
  /** As the function reads it. */
  readonly name: string;
  readonly descriptor: PropertyDescriptor;
  /** The entity's own value under that name, when the column was kept. */
  readonly initial: unknown;
}

export function heldColumn(name: string, value: unknown, initial: unknown): Column {
  return { name, descriptor: { value, configurable: true, enumerable: true, writable: true }, initial };
}

/** An accessor may query, or fail on what is not loaded, so it runs only if a function reads it. */
export function lazyColumn(name: string, get: () => unknown, initial: unknown): Column {
  return { name, descriptor: { get, configurable: true }, initial };
}

/** What the application has set since counts for more than the row. */
export function missingFrom(entity: object, columns: readonly Column[]): Column[] {
  return columns.filter(({ name, descriptor, initial }) => {
    const addsNothing = 'get' in descriptor ? hasOwnAccessor(entity, name) : descriptor.value === initial;
    return !addsNothing && Reflect.get(entity, name) === initial;
  });
}

/** It lacks the entity's identity and its private fields. */
export function standIn(entity: object, columns: readonly Column[], onRead?: () => void): object {
  const get = (_: object, key: string | symbol, receiver: unknown): unknown => {
    const column = columns.find(({ name }) => name === key)?.descriptor;
    if (!column) return Reflect.get(entity, key, receiver);
    onRead?.();
    return column.get ? column.get() : column.value;
  };
  return new Proxy(Object.create(Object.getPrototypeOf(entity) as object) as object, { get });
}

/** An accessor may be how a store such as MobX watches the key, so it is not replaced. */
export function canLend(entity: object, columns: readonly Column[]): boolean {
  return Object.isExtensible(entity) && !columns.some(({ name }) => hasOwnAccessor(entity, name));
}

/** Puts the columns on the entity for the length of one synchronous call. No setter runs, so no ORM notices. */
export function lending<T>(entity: object, columns: readonly Column[], call: () => T): T {
  const before = columns.map(({ name }) => [name, Object.getOwnPropertyDescriptor(entity, name)] as const);
  for (const { name, descriptor } of columns) Reflect.defineProperty(entity, name, descriptor);
  try {
    return call();
  } finally {
    for (const [name, own] of before) {
      if (own) Reflect.defineProperty(entity, name, own);
      else Reflect.deleteProperty(entity, name);
    }
  }
}

function hasOwnAccessor(entity: object, name: string): boolean {
  return 'get' in (Object.getOwnPropertyDescriptor(entity, name) ?? {});
}
