/** A shape is a record's list of keys. Rows of one query share theirs, so work is done for shapes, not for rows. */
import { isPlain, memoize, type AnyRecord } from '../../base/objects.js';
import { modelOfInstance } from '../../model/model-of.js';

const KEPT_SHAPES = 32;

export function shapeOf(record: AnyRecord): readonly string[] {
  const keys = Object.keys(record);
  if (isPlain(record)) return keys;
  // An entity has a type without having that key.
  const typed = modelOfInstance(record) ? ['@type'] : [];
  return [...new Set([...keys, ...accessorsOf(Object.getPrototypeOf(record) as object), ...typed])];
}

/** Some ORMs keep their columns behind accessors on the prototype. */
const accessorsOf = memoize((prototype: object): string[] => {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (parent === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, found]) => 'get' in found,
  );
  return [...own.map(([name]) => name), ...accessorsOf(parent)];
});

/** Remembers a result for each recent shape. It is bounded, since the input chooses the shapes. */
export class ShapeCache<T> {
  private readonly entries: { readonly shape: readonly string[]; readonly value: T }[] = [];
  private added = 0;

  constructor(private readonly compute: (shape: readonly string[]) => T) {}

  get(shape: readonly string[]): T {
    for (const entry of this.entries) if (isSameShape(entry.shape, shape)) return entry.value;
    const value = this.compute(shape);
    this.entries[this.added++ % KEPT_SHAPES] = { shape, value };
    return value;
  }
}

function isSameShape(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
