import type { AnyRecord } from '../../base/objects.js';
import { Recent } from '../../base/recent.js';
import type { Binding } from '../records/binding.js';
import { CLASS_KEY } from './record-tags.js';

/** Everything that was decided about a record before its values are read. */
export interface Route {
  readonly binding: Binding;
  /** The exact types, where they are not the class's. */
  readonly types: readonly string[] | undefined;
}

interface Entry {
  readonly shape: readonly string[];
  readonly type: string | undefined;
  /** Instances of one class have the same accessors, which count as keys. */
  readonly source: unknown;
  readonly route: Route;
}

/** Records with the same keys and the same `@type` take the same route. */
export class Routes {
  private readonly recent = new Recent<Entry>();

  find(record: AnyRecord): Route | undefined {
    const { constructor } = record;
    const { entries } = this.recent;
    for (let index = 0; index < entries.length; index++) {
      const { shape, type, source, route } = entries[index]!;
      if (
        source === constructor &&
        (type === undefined || type === record['@type']) &&
        hasShape(record, shape)
      )
        return route;
    }
    return undefined;
  }

  /** Leaves out the records whose route depends on more than keys and type. */
  add(record: AnyRecord, shape: readonly string[], route: Route): void {
    const type = record['@type'];
    if (typeof type !== 'string' && shape.includes('@type')) return;
    if (shape.includes(CLASS_KEY) || shape.join() === '@id' || !hasShape(record, shape)) return;
    this.recent.add({ shape, type: type as string | undefined, source: record.constructor, route });
  }
}

/** `for…in` walks the engine's cached keys, where `Object.keys` would copy them. */
function hasShape(record: AnyRecord, shape: readonly string[]): boolean {
  let position = 0;
  for (const key in record) if (key !== shape[position++]) return false;
  return position === shape.length;
}
