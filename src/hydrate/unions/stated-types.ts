import { describe } from '../../base/describe.js';
import { isNullish, toList, type AnyRecord } from '../../base/objects.js';
import { typesOf } from '../../model/identity.js';
import { modelOfInstance } from '../../model/model-of.js';

/** Undefined where a record has no `@type`. An empty list says that it has no type. */
export type StatedTypes = readonly string[] | undefined;

/** The types that a record states, or that it has by being an entity. */
export function statedTypes(record: AnyRecord): StatedTypes {
  const model = modelOfInstance(record);
  if (model) return typesOf(record, model);
  const stated = record['@type'];
  if (typeof stated === 'string') return [stated];
  if (isNullish(stated)) return undefined;
  return toList(stated).map((type) => (typeof type === 'string' ? type : describe(type)));
}
