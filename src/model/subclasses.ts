/** schema.org's table knows its own subtypes. Those of a user's vocabulary are known only from its classes. */
import { sharedAcrossCopies, toList, type Class } from '../base/objects.js';
import { isType } from '../vocabulary/lookup.js';

interface Typed {
  readonly type: string | readonly string[];
  readonly vocabulary?: string;
}

type Subclasses = Map<Class, Typed>;

const subclasses = sharedAcrossCopies('subclasses.1', () => new WeakMap<object, Subclasses>());

/** Makes a class known to every class that it extends. It asks nothing of the table, which decorators do not load. */
export function noteSubclass(target: object, annotation: Typed): void {
  const baseOf = (derived: object): unknown => Object.getPrototypeOf(derived);
  for (let base = baseOf(target); typeof base === 'function' && base.prototype; base = baseOf(base)) {
    subclasses.set(
      base,
      (subclasses.get(base) ?? (new Map() as Subclasses)).set(target as Class, annotation),
    );
  }
}

/** The classes that extend this one, at any depth, and have a type outside schema.org. */
export function ownSubclassesOf(base: Class): Class[] {
  return [...(subclasses.get(base) ?? [])]
    .filter(([, { type, vocabulary }]) => vocabulary !== undefined || !toList(type).every(isType))
    .map(([subclass]) => subclass);
}
