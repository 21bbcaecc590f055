import type { Field } from '../model/model.js';
import { isNullish, type AnyRecord } from '../model/objects.js';

/** A column of a join, and its name in the nested record. */
export type Column = readonly [key: string, inner: string];

/** The columns that belong to a field's `prefix`. A longer prefix of another field goes first. */
export function prefixedColumns(
  field: Field,
  siblings: readonly Field[],
  shape: readonly string[],
): Column[] {
  const { prefix } = field;
  if (prefix === undefined) return [];
  const longer = siblings.flatMap((other) =>
    other.prefix && other.prefix.length > prefix.length ? other.prefix : [],
  );
  return shape
    .filter((key) => hasPrefix(key, prefix) && !longer.some((other) => hasPrefix(key, other)))
    .map((key) => [key, key.slice(prefix.length)]);
}

/** The nested record, or undefined where an outer join found no row. */
export function nestedRecord(row: AnyRecord, columns: readonly Column[]): AnyRecord | undefined {
  if (columns.every(([key]) => isNullish(row[key]))) return undefined;
  return Object.fromEntries(columns.map(([key, inner]) => [inner, row[key]]));
}

function hasPrefix(key: string, prefix: string): boolean {
  return key.length > prefix.length && key.toLowerCase().startsWith(prefix.toLowerCase());
}
