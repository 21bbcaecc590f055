import { describe } from '../../base/describe.js';
import type { AnyRecord } from '../../base/objects.js';
import type { Field, Model } from '../../model/model.js';
import { termOfKey } from '../../model/open.js';
import { didYouMean } from '../../vocabulary/suggest.js';
import type { Hydration } from '../hydration.js';

/** Applies `unknownKeys` to the keys that no field took. */
export function handleLeftovers(
  entity: object,
  model: Model,
  record: AnyRecord,
  keys: readonly string[],
  { discriminator }: Partial<Pick<Field, 'discriminator'>>,
  run: Hydration,
): void {
  const policy = run.unknownKeys ?? model.unknownKeys;
  if (policy === 'ignore') return;
  const names = model.fields.map(({ name }) => name);
  for (const key of keys) {
    // On a Thing, a copied key that happens to be some other type's property would pass for data.
    if (policy === 'copy' && !(model.open && termOfKey(key))) {
      if (!names.includes(key) && !isBehaviour(entity, key)) (entity as AnyRecord)[key] = record[key];
    } else if (typeof discriminator !== 'object' || discriminator.key !== key) {
      run.fail('unknown-key', `${model.name} has no field for ${describe(key)}.${didYouMean(key, names)}`, [
        key,
      ]);
    }
  }
}

/** Methods, accessors, `constructor` and `__proto__` are the class's, and no record may replace them. */
function isBehaviour(entity: object, key: string): boolean {
  const own: unknown = Object.getOwnPropertyDescriptor(entity, key)?.value;
  return key in (Object.getPrototypeOf(entity) as object) || typeof own === 'function';
}
