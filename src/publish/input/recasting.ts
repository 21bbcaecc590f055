import { isPlain, isRecord, toList, type AnyRecord } from '../../base/objects.js';
import { modelOfInstance } from '../../model/model-of.js';
import type { Field } from '../../model/model.js';
import { unwrap } from '../../orm/relations.js';
import type { Publication } from '../publication.js';
import { isForeign } from './foreign.js';
import { readerOf } from './readers.js';

/** What `format` makes goes by its own class. What it only picks or sorts is still the field's. */
export function recasting(field: Field): (source: object, run: Publication) => unknown {
  const [read, readHeld] = [readerOf(field), readerOf({ ...field, format: undefined })];
  return (source, run) => {
    const first = run.issues.length;
    const held = new Set(toList(readHeld(source, run)).flatMap((value) => [value, ...heldBy(value, field)]));
    run.issues.length = first;
    const recast = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(recast);
      if (isPlain(value) && '@list' in value) return { '@list': recast(value['@list']) };
      const model = held.has(value) && isRecord(value) ? modelOfInstance(value) : undefined;
      return model && isForeign(value as object, model, field)
        ? run.adopted.nested(value as AnyRecord, field)
        : value;
    };
    return recast(read(source, run));
  };
}

/** A record of none of the field's classes, such as a join table's row, may hold what `type` describes. */
function heldBy(value: unknown, { classes }: Field): unknown[] {
  return isRecord(value) && !classes.some((member) => value instanceof member)
    ? Object.values(value).map(unwrap)
    : [];
}
