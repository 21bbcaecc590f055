/**
 * A class's getters and functions may read columns that it has no annotated field for. Hydration puts no such key
 * on an entity, since an ORM would save it. It keeps them beside the entity, for those functions to see.
 */
import { findDescriptor, isNullish, memoize, sharedAcrossCopies, type Class } from '../base/objects.js';
import type { Group, Model, Slot } from './model.js';
import type { Locals } from './options.js';

/** By the name that is read: the column's value, and the entity's own at the time. */
export type Columns = ReadonlyMap<string | symbol, readonly [column: unknown, initial: unknown]>;

const kept = sharedAcrossCopies('consulted.1', () => new WeakMap<object, Columns>());

export function keepColumns(entity: object, columns: Columns): void {
  kept.set(entity, columns);
}

/** Calls one of the class's functions with the entity as its row described it. */
export function consulting<T>(
  entity: object,
  call: (entity: object, locals: Locals) => T,
  locals: Locals,
): T {
  const columns = kept.get(entity);
  if (!columns || !addsAny(columns, entity)) return call(entity, locals);
  const get = (_: object, key: string | symbol, receiver: unknown): unknown => {
    const [value, found] = [Reflect.get(entity, key, receiver) as unknown, columns.get(key)];
    return found && value === found[1] ? found[0] : value;
  };
  try {
    return call(new Proxy(Object.create(Object.getPrototypeOf(entity) as object) as object, { get }), locals);
  } catch {
    // Private fields cannot be read through a proxy.
    return lending(columns, entity, () => call(entity, locals));
  }
}

/** Puts the columns on the entity for the length of one synchronous call. No setter runs, so no ORM notices. */
function lending<T>(columns: Columns, entity: object, call: () => T): T {
  const lent = [...columns].filter(([key, [, initial]]) => Reflect.get(entity, key) === initial);
  const before = lent.map(([key]) => [key, Object.getOwnPropertyDescriptor(entity, key)] as const);
  for (const [key, [value]] of lent) Reflect.defineProperty(entity, key, { value, configurable: true });
  try {
    return call();
  } finally {
    for (const [key, descriptor] of before) {
      if (descriptor) Reflect.defineProperty(entity, key, descriptor);
      else Reflect.deleteProperty(entity, key);
    }
  }
}

/** An outer join's row of nulls, of which a getter would still make text. */
export function isNullRow(entity: object, model: Model): boolean {
  const names = consultedNames(model);
  if (names.length === 0 || !Object.values(entity).every(isNullish)) return false;
  const columns = kept.get(entity);
  const values = names.map(
    (name) =>
      (columns?.has(name)
        ? columns.get(name)![0]
        : Object.getOwnPropertyDescriptor(entity, name)?.value) as unknown,
  );
  return values.includes(null) && values.every(isNullish);
}

function addsAny(columns: Columns, entity: object): boolean {
  for (const [key, [column, initial]] of columns)
    if (column !== initial && Reflect.get(entity, key) === initial) return true;
  return false;
}

/** The fields and columns that those functions name. It may hold more than they read. */
export const namesRead = memoize((model: Model): ReadonlySet<string> => {
  const { fields, target } = model;
  const nested = groupsIn(model.slots).flatMap(({ computeId, when }) => [computeId, when]);
  const functions = [model.computeId, ...nested, ...fields.map(({ format }) => format)];
  const getters = fields.filter(
    ({ isGetter, role, name }) =>
      isGetter && (role !== 'unpublished' || fields.some(({ minorUnits }) => minorUnits === name)),
  );
  return withInnerWords([...getters.map(({ name }) => name), ...functions.flatMap(wordsOf)], target);
});

/** Those of them that have no annotation. */
export const consultedNames = memoize((model: Model): readonly string[] =>
  [...namesRead(model)].filter((word) => {
    const member = memberOf(model.target, word);
    // Some ORMs keep each column behind a getter and a setter.
    return (!member || member.set) && !model.fields.some(({ name }) => name === word);
  }),
);

/** The fields and columns that a `when` may depend on. */
export const guardNames = memoize(({ slots, target }: Model) =>
  withInnerWords(
    groupsIn(slots).flatMap(({ when }) => wordsOf(when)),
    target,
  ),
);

/** Adds the words in the getters and methods that these name. */
function withInnerWords(named: readonly string[], target: Class): ReadonlySet<string> {
  const words = new Set(named);
  for (const word of words) {
    const member = word === 'constructor' ? undefined : memberOf(target, word);
    for (const inner of wordsOf(member?.get ?? member?.value)) words.add(inner);
  }
  return words;
}

function memberOf(
  target: Class,
  name: string,
): { get?: unknown; set?: unknown; value?: unknown } | undefined {
  return findDescriptor(target.prototype as object, name);
}

function groupsIn(slots: readonly Slot[]): Group[] {
  return slots.flatMap(({ group }) => (group ? [group, ...groupsIn(group.slots)] : []));
}

/** Only those after a dot, or between the braces of a destructuring. */
function wordsOf(code: unknown): string[] {
  return typeof code === 'function' ? (String(code).match(/(?<=\.|[{,]\s*)[A-Za-z_$][\w$]*/g) ?? []) : [];
}
