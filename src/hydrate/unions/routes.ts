import { generate, untilHot, type Loop } from '../../base/generate.js';
import type { AnyRecord } from '../../base/objects.js';
import { Recent } from '../../base/recent.js';
import type { Binding } from '../records/binding.js';
import type { Shape } from '../records/shapes.js';
import { CLASS_KEY } from './record-tags.js';

/** Everything that was decided about a record before its values are read. */
export interface Route {
  readonly binding: Binding;
  /** The exact types, where they are not the class's. */
  readonly types: readonly string[] | undefined;
}

interface Entry {
  matches: Loop<undefined, boolean>;
  readonly route: Route;
}

/** Records with the same keys and the same `@type` take the same route. */
export class Routes {
  private readonly recent = new Recent<Entry>();

  find(record: AnyRecord): Route | undefined {
    const { entries } = this.recent;
    for (let index = 0; index < entries.length; index++) {
      if (entries[index]!.matches(record, undefined)) return entries[index]!.route;
    }
    return undefined;
  }

  /** Leaves out the records whose route depends on more than keys and type. */
  add(record: AnyRecord, shape: readonly string[], route: Route): void {
    const type = record['@type'];
    if (typeof type !== 'string' && shape.includes('@type')) return;
    // Instances of one class have the same accessors, which count as keys.
    const pattern = { shape, type, maker: record.constructor };
    const loop = (other: AnyRecord): boolean => matches(other, pattern);
    if (shape.includes(CLASS_KEY) || shape.join() === '@id' || !loop(record)) return;
    const entry: Entry = this.recent.add({
      route,
      matches: untilHot(loop, () => (entry.matches = unrolled(pattern) ?? loop)),
    });
  }
}

interface Pattern {
  readonly shape: Shape;
  readonly type: unknown;
  readonly maker: unknown;
}

/** `for…in` walks the engine's cached keys, where `Object.keys` would copy them. */
function matches(record: AnyRecord, { shape, type, maker }: Pattern): boolean {
  if (record.constructor !== maker || (type !== undefined && record['@type'] !== type)) return false;
  let position = 0;
  for (const key in record) if (key !== shape[position++]) return false;
  return position === shape.length;
}

/** A copy of that function for one pattern, which the engine then fits to its records. */
function unrolled(pattern: Pattern): Entry['matches'] | undefined {
  return generate(
    [pattern],
    `if (source.constructor !== maker0 ${pattern.type === undefined ? '' : "|| source['@type'] !== type0"}) return false;
    let position = 0;
    for (const key in source) if (key !== shape0[position++]) return false;
    return position === ${pattern.shape.length};`,
  );
}
