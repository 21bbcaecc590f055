/** What an entity keeps back from another class, that class's `when` still has to see, or it could fail open. */
import type { AnyRecord } from '../../base/objects.js';
import { keyFor } from '../../base/spelling.js';
import { shapeOf } from '../../hydrate/records/shapes.js';
import { guarded, guardColumnsOf, keepForGuards } from '../../model/consulted.js';
import { lazyColumn } from '../../model/lending.js';
import { modelOfInstance } from '../../model/model-of.js';
import { guardedColumns, guardNames, hasOpaqueGuard } from '../../model/names-read.js';
import { NO_LOCALS } from '../../model/options.js';
import { loadedKey } from '../../orm/field-value.js';
import { isLazyRelation } from '../../orm/relations.js';

/** `adopted` was made of `shown`, which is what its class got to see of `source`. */
export function showGuards(adopted: object | undefined, shown: unknown, source: unknown): void {
  const model = adopted && shown !== source ? modelOfInstance(adopted) : undefined;
  if (!model) return;
  const [named, isOpaque] = [guardNames(model), hasOpaqueGuard(model)];
  if (!isOpaque && named.size === 0) return;
  const entity = source as AnyRecord;
  const withheld = [...shapeOf(entity), ...guardColumnsOf(entity).map(({ name }) => name)].filter(
    (key) => !Object.hasOwn(shown as object, key),
  );
  const fields = model.fields.filter(({ name, isGetter }) => !isGetter && (isOpaque || named.has(name)));
  const others = guardedColumns(model, withheld).map((name) => ({ name, from: name }));
  const columns = [...fields, ...others].flatMap(({ name, from = name }) => {
    const key = keyFor(from, withheld);
    if (key === undefined || isLazyRelation(adopted!, name)) return [];
    const read = (): unknown => guarded((owner) => loadedKey(owner, key), entity)(entity, NO_LOCALS);
    return lazyColumn(name, read, (adopted as AnyRecord)[name]);
  });
  if (columns.length > 0) keepForGuards(adopted!, () => columns);
}
