/**
 * A class's getters and functions may read columns that it has no annotated field for. Hydration puts no such key
 * on an entity, since an ORM would save it. It keeps them beside the entity, for those functions to see.
 */
import { findDescriptor, memoize, sharedAcrossCopies } from '../base/objects.js';
import type { Model, Slot } from './model.js';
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
  if (!columns) return call(entity, locals);
  const get = (_: object, key: string | symbol, receiver: unknown): unknown => {
    const [value, found] = [Reflect.get(entity, key, receiver) as unknown, columns.get(key)];
    return found && value === found[1] ? found[0] : value;
  };
  try {
    return call(new Proxy(Object.create(Object.getPrototypeOf(entity) as object) as object, { get }), locals);
  } catch {
    // Private fields cannot be read through a proxy.
    return call(entity, locals);
  }
}

/** Every word in the code of those functions, and of the methods that they name. It may hold more than they read. */
export const consultedNames = memoize((model: Model): readonly string[] => {
  const { fields, target } = model;
  const functions = [model.computeId, ...functionsIn(model.slots), ...fields.map(({ format }) => format)];
  const getters = fields.filter(
    ({ isGetter, role, name }) =>
      isGetter && (role !== 'unpublished' || fields.some(({ minorUnits }) => minorUnits === name)),
  );
  const words = new Set([...getters.map(({ name }) => name), ...functions.flatMap(wordsOf)]);
  const members = new Set(fields.map(({ name }) => name));
  for (const word of words) {
    const member: { get?: unknown; value?: unknown } | undefined = findDescriptor(
      target.prototype as object,
      word,
    );
    if (member) members.add(word);
    if (word !== 'constructor') for (const inner of wordsOf(member?.get ?? member?.value)) words.add(inner);
  }
  return [...words].filter((word) => !members.has(word));
});

function functionsIn(slots: readonly Slot[]): unknown[] {
  return slots.flatMap(({ group }) =>
    group ? [group.computeId, group.when, ...functionsIn(group.slots)] : [],
  );
}

/** Only those after a dot, or between the braces of a destructuring. */
function wordsOf(code: unknown): string[] {
  return typeof code === 'function' ? (String(code).match(/(?<=\.|[{,]\s*)[A-Za-z_$][\w$]*/g) ?? []) : [];
}
