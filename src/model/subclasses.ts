/** schema.org's table knows its own subtypes. Those of a user's vocabulary are known only from its classes. */
import { sharedAcrossCopies, toList, type Class } from '../base/objects.js';
import { isType } from '../vocabulary/lookup.js';

const subclasses = sharedAcrossCopies('subclasses.1', () => new WeakMap<object, Set<Class>>());

/** Makes a class with a type of its own known to every class that it extends. */
export function noteSubclass(
  target: object,
  { type, vocabulary }: { type: string | readonly string[]; vocabulary?: string },
): void {
  if (vocabulary === undefined && toList(type).every(isType)) return;
  const baseOf = (derived: object): unknown => Object.getPrototypeOf(derived);
  for (let base = baseOf(target); typeof base === 'function' && base.prototype; base = baseOf(base)) {
    subclasses.set(base, (subclasses.get(base) ?? new Set()).add(target as Class));
  }
}

/** The classes that extend this one, at any depth, and have a type outside schema.org. */
export function ownSubclassesOf(base: Class): Class[] {
  return [...(subclasses.get(base) ?? [])];
}
