/** Folds the rows of a join into nested records, in time linear in the rows. */
import { errorIssue, type Issue } from '../model/issue.js';
import { modelOf } from '../model/model-of.js';
import type { Field } from '../model/model.js';
import { isNullish, isRecord, toList, type AnyRecord, type Class } from '../model/objects.js';
import { describe } from '../values/describe.js';
import { nestedRecord, prefixedColumns } from './prefixed-columns.js';

export type GroupBy = string | readonly string[] | ((row: AnyRecord) => unknown);

/** Rows without a key would all fall into one group. */
export function missingKeys(row: unknown, groupBy: GroupBy): Issue[] {
  if (!isRecord(row)) return [errorIssue('invalid-value', `Expected a row, but got ${describe(row)}.`)];
  if (typeof groupBy === 'function') {
    return isNullish(groupBy(row)) ? [errorIssue('required', 'groupBy gives no key for this row.')] : [];
  }
  const message = 'The rows are grouped by this column, but this row has no value in it.';
  return toList(groupBy)
    .filter((column) => isNullish(row[column]))
    .map((column) => errorIssue('required', message, [column]));
}

export function foldJoin(target: Class, rows: readonly AnyRecord[], groupBy: GroupBy): AnyRecord[] {
  const keyOf =
    typeof groupBy === 'function'
      ? groupBy
      : (row: AnyRecord) => toList(groupBy).map((column) => row[column]);
  return groupRows(rows, keyOf).map((group) => foldRows([target], group));
}

/** Groups in order of first appearance. */
function groupRows(rows: Iterable<AnyRecord>, keyOf: (row: AnyRecord) => unknown): AnyRecord[][] {
  const groups = new Map<unknown, AnyRecord[]>();
  for (const row of rows) {
    const key = fingerprint(keyOf(row));
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/**
 * One record from the rows of one entity. A column whose rows disagree becomes the list of its values,
 * which fills a list field and is an issue for any other.
 */
function foldRows(classes: readonly Class[], rows: readonly AnyRecord[]): AnyRecord {
  const shape = columnsOf(rows);
  const entries = shape.map((key): [string, unknown] => [key, distinctValues(rows, key)]);
  const joins = joinsOf(classes);
  for (const field of joins) {
    const columns = prefixedColumns(field, joins, shape);
    if (columns.length === 0) continue;
    const nested = rows.map((row) => nestedRecord(row, columns)).filter((row) => row !== undefined);
    const identity = identityColumns(
      field.classes,
      columns.map(([, inner]) => inner),
    );
    const children = groupRows(nested, (row) => identity.map((key) => row[key]));
    entries.push([field.name, children.map((group) => foldRows(field.classes, group))]);
  }
  return Object.fromEntries(entries);
}

/** Rows describe the same child when they agree on every column but those of its own to-many joins. */
function identityColumns(classes: readonly Class[], shape: readonly string[]): string[] {
  const joins = joinsOf(classes);
  const varying = joins.flatMap((field) => {
    const columns = prefixedColumns(field, joins, shape);
    if (columns.length === 0) return [];
    const fixed =
      field.count === 'many'
        ? []
        : identityColumns(
            field.classes,
            columns.map(([, inner]) => inner),
          );
    return columns.filter(([, inner]) => !fixed.includes(inner)).map(([key]) => key);
  });
  return shape.filter((key) => !varying.includes(key));
}

function joinsOf(classes: readonly Class[]): Field[] {
  return classes.flatMap((target) => modelOf(target).fields.filter(({ prefix }) => prefix !== undefined));
}

function columnsOf(rows: readonly AnyRecord[]): string[] {
  const columns = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) columns.add(key);
  return [...columns];
}

function distinctValues(rows: readonly AnyRecord[], key: string): unknown {
  if (rows.length === 1) return rows[0]![key];
  const values = new Map<unknown, unknown>();
  for (const { [key]: value } of rows) if (!isNullish(value)) values.set(fingerprint(value), value);
  const distinct = [...values.values()];
  return distinct.length > 1 ? distinct : (distinct[0] ?? rows[0]![key]);
}

/** Drivers make a new Date, buffer or JSON value for each row, so these are compared by content. */
function fingerprint(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'bigint' ? `${inner}n` : inner));
}
