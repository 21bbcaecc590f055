import { describe, listOf } from '../../base/describe.js';
import { LISTED_ISSUES } from '../../base/issue.js';
import type { AnyRecord } from '../../base/objects.js';
import type { Field, Model } from '../../model/model.js';
import { termOfKey } from '../../model/open.js';
import { closestName, didYouMean } from '../../vocabulary/suggest.js';
import type { Hydration } from '../hydration.js';
import type { Binding } from './binding.js';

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
      if (!names.includes(key) && !isBehaviour(entity, key)) run.copy(record, key, entity as AnyRecord);
    } else if (typeof discriminator !== 'object' || discriminator.key !== key) {
      run.fail('unknown-key', `${model.name} has no field for ${describe(key)}.${didYouMean(key, names)}`, [
        key,
      ]);
    }
  }
}

/** Warns of a record of which no key is taken. Nested, it is left out, unless `unknownKeys` has a use for it. */
export function isLeftOut(
  { model, leftovers: keys }: Binding,
  { discriminator }: Partial<Pick<Field, 'discriminator'>>,
  run: Hydration,
): boolean {
  const policy = run.unknownKeys ?? model.unknownKeys;
  const namesItsClass = typeof discriminator === 'function' || keys.includes(discriminator?.key as string);
  if (namesItsClass || policy === 'error') return false;
  const names = model.fields.map(({ name, from = name }) => from);
  const near = [...new Set(keys.flatMap((key) => closestName(key, names) ?? []))];
  const advice =
    near.length > 0
      ? `The nearest fields are ${listed(near)}.`
      : names.length > 0
        ? `Its fields are ${listed(names)}.`
        : '';
  const hint = run.depth > 0 ? 'If this is a row of a join table, set `through`.' : '';
  const sentences = [
    `${model.name} has a field for none of the keys ${listed(keys)}.`,
    model.notice ?? advice,
    hint,
  ];
  run.warn('unrelated-record', sentences.filter(Boolean).join(' '));
  return run.depth > 0 && (policy === 'ignore' || model.open !== undefined);
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, LISTED_ISSUES).map(describe);
  return listOf(
    names.length > shown.length ? [...shown, `${names.length - shown.length} more`] : shown,
    'and',
  );
}

/** Methods, accessors, `constructor` and `__proto__` are the class's, and no record may replace them. */
function isBehaviour(entity: object, key: string): boolean {
  const own: unknown = Object.getOwnPropertyDescriptor(entity, key)?.value;
  return key in (Object.getPrototypeOf(entity) as object) || typeof own === 'function';
}
