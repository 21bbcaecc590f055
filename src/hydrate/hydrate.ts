import { describe } from '../base/describe.js';
import type { Issue } from '../base/issue.js';
import type { AnyRecord, Class } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import { HydrationError } from './hydration-error.js';
import { Hydration, type HydrateOptions } from './hydration.js';
import { foldJoin, missingKeys, type GroupBy } from './joins/fold-rows.js';
import { HydrationPlan } from './plan.js';
import { RECORDS } from './policy.js';

export interface HydrationResult<T> {
  /** The entity with every value that was sound. Undefined if the input is no record of that type at all. */
  value: T | undefined;
  issues: Issue[];
}

export interface HydrateAllOptions extends HydrateOptions {
  /** The column, columns or function that tells which rows of a join belong to one entity. */
  groupBy?: GroupBy;
}

const plan = new HydrationPlan(RECORDS);

/**
 * Builds an entity from a record, such as a database row.
 *
 * @example
 * hydrate(Book, { title: 'Emma', published_on: new Date('1815-12-23') });
 * // Book { title: 'Emma', publishedOn: '1815-12-23' }
 * @throws HydrationError with every issue.
 */
export function hydrate<T extends object>(target: Class<T>, record: unknown, options?: HydrateOptions): T {
  const run = new Hydration(options);
  const entity = plan.build(target, record, run);
  if (run.issues.length > 0) throw new HydrationError(modelOf(target).name, run.issues);
  return entity!;
}

/**
 * Like `hydrate`, but returns the issues beside whatever was sound.
 *
 * @example
 * tryHydrate(Book, { title: 'Emma', price: 'free' });
 * // { value: Book { title: 'Emma' }, issues: [{ code: 'invalid-value', path: ['price'], … }] }
 */
export function tryHydrate<T extends object>(
  target: Class<T>,
  record: unknown,
  options?: HydrateOptions,
): HydrationResult<T> {
  const run = new Hydration(options);
  return { value: plan.build(target, record, run), issues: run.issues };
}

/**
 * Builds an entity from each record or, with `groupBy`, from each group of a join's rows.
 *
 * @example
 * hydrateAll(Book, [{ id: 1, author_name: 'Ann' }, { id: 1, author_name: 'Bo' }], { groupBy: 'id' });
 * // [Book { id: 1, authors: [Author { name: 'Ann' }, Author { name: 'Bo' }] }]
 * @throws HydrationError with the issues of all records. Each path starts with the entity's position.
 */
export function hydrateAll<T extends object>(
  target: Class<T>,
  records: Iterable<unknown>,
  options?: HydrateAllOptions,
): T[] {
  const { name } = modelOf(target);
  if (typeof records !== 'object' || typeof records?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Expected a list of records for ${name}, but got ${describe(records)}.`);
  }
  const entities: T[] = [];
  const issues: Issue[] = [];
  for (const record of options?.groupBy === undefined ? records : fold(target, records, options.groupBy)) {
    const run = new Hydration(options);
    const entity = plan.build(target, record, run);
    for (const issue of run.issues) issues.push({ ...issue, path: [entities.length, ...issue.path] });
    entities.push(entity!);
  }
  if (issues.length > 0) throw new HydrationError(name, issues);
  return entities;
}

function fold(target: Class, records: Iterable<unknown>, groupBy: GroupBy): AnyRecord[] {
  const rows = [...records] as AnyRecord[];
  const issues = rows.flatMap((row, position) =>
    missingKeys(row, groupBy).map((issue) => ({ ...issue, path: [position, ...issue.path] })),
  );
  if (issues.length > 0) throw new HydrationError(modelOf(target).name, issues);
  return foldJoin(target, rows, groupBy);
}
