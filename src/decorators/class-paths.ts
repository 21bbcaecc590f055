/** The class options whose keys are paths. `Nested` and `Constants` are those options as they were written. */
import type { Constant, NestedOptions, TypeNames } from '../model/options.js';
import type { Mistake, StillGeneric } from './mistakes.js';
import type { AnyType, PathFault } from './paths.js';

export interface PathOptions<Entity, Checked, Nested, Constants> {
  /** The dotted-path nodes by path, each as its type or its options: `{ brand: 'Brand' }`. */
  nested?: ByPath<Checked, NodeFaults<Nested>, TypeNames | NestedOptions<Entity>> | StillGeneric;
  /** Fixed values by path, as in `{ 'aggregateRating.bestRating': 10 }`. They never make a node exist. */
  constants?:
    ByPath<Checked, { [Path in keyof Constants]: PathFault<Path, AnyType> }, Constant> | StillGeneric;
}

/** A faulty key takes no value, which puts the error on that key. */
type ByPath<Checked, Faults, Value> = [Checked, Faults[keyof Faults] & string] extends
  [true, never] | [false, unknown]
  ? Readonly<Record<string, Value>>
  : {
      readonly [Path in keyof Faults]: [Faults[Path]] extends [never]
        ? Value
        : Mistake<Faults[Path] & string>;
    };

/**
 * A bare path that names only a type stays unchecked, as it was released: a field with `strict: false` may have made
 * that node, and the class's options cannot see its fields.
 */
type NodeFaults<Nested> = {
  [Path in keyof Nested]: Path extends `${string}[${string}`
    ? NodeFault<Path>
    : Nested[Path] extends string | readonly string[]
      ? never
      : NodeFault<Path>;
};

type NodeFault<Path> = string extends Path ? never : PathFault<`${Path & string}.name`, AnyType>;
