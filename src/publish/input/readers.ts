/** How a field's value is read for publishing. */
import { describe, listOf } from '../../base/describe.js';
import type { IssueLog } from '../../base/issue-log.js';
import { isEmpty, isNullish, isPlain, isRecord, type AnyRecord } from '../../base/objects.js';
import { keysSpelled } from '../../base/spelling.js';
import { guarded } from '../../model/consulted.js';
import { minorDigits } from '../../model/minor-units.js';
import type { EntityFunction, Field } from '../../model/model.js';
import type { Locals } from '../../model/options.js';
import { consult } from '../../orm/computed.js';
import { formattedValue, loadedValue, opened } from '../../orm/field-value.js';
import { readRelation, unwrap } from '../../orm/relations.js';
import { Mismatch } from '../../values/data-type.js';
import { hasKeyForm } from '../../values/key.js';
import { toMajorUnits } from '../../values/minor-units.js';
import { translatedText } from './languages.js';

/** As much of a publication as reading needs. */
export interface Reading extends IssueLog {
  readonly maxDepth: number;
  readonly groups: readonly string[] | undefined;
  readonly languages: readonly string[] | undefined;
  readonly locals: Locals;
  readonly adopted: { nested(record: AnyRecord, field: Field): object | undefined };
  call(compute: EntityFunction, entity: object): unknown;
  refuse(message: string): undefined;
}

/** Whether a node's `when` lets it be published. A promise would always pass. */
export function isShown(when: EntityFunction | undefined, entity: object, run: Reading): unknown {
  const answer = when === undefined || run.call(guarded(when, entity), entity);
  return answer instanceof Promise
    ? run.refuse('`when` gave a promise, and publishing never waits.')
    : answer;
}

type Read = (source: object, run: Reading) => unknown;

export function readerOf(field: Field): Read {
  const read: Read =
    field.through === undefined
      ? (source, run) => formattedValue(source, field, run.locals)
      : farSides(field, field.through);
  const restate = restaterOf(field);
  return restate ? mapping(read, restate) : read;
}

export type Restate = (value: unknown, run: Reading, source: object, position: number) => unknown;

/** For a field that holds something other than what it publishes. */
export function restaterOf(field: Field): Restate | undefined {
  if (field.translated) return (value, run) => translatedText(value, run.languages, run);
  if (field.minorUnits === undefined) return undefined;
  return (value, run, source, position) =>
    price(value, minorDigits(source, field, position, run.locals), run);
}

/** Restates a value, or each one of a list. */
function mapping(read: Read, restate: Restate): Read {
  return (source, run) => {
    const value = read(source, run);
    if (!Array.isArray(value)) return isEmpty(value) ? undefined : restate(value, run, source, 0);
    return value.map((element, position) => {
      const first = run.issues.length;
      const restated = isEmpty(element) ? undefined : restate(element, run, source, position);
      if (run.issues.length > first) run.locate(first, [position]);
      return restated;
    });
  };
}

/** `format` gets what the rows lead to, since that is what the field publishes. */
function farSides(field: Field, key: string): Read {
  const read = mapping(
    (source) => loadedValue(source, field),
    (row, run) => farSide(unwrap(row), key, run),
  );
  const { format } = field;
  if (!format) return read;
  return (source, run) => {
    const value = read(source, run);
    return isNullish(value)
      ? value
      : consult(source, (owner) => format(value, owner, run.locals), run.locals);
  };
}

function farSide(row: unknown, key: string, run: Reading): unknown {
  if (!isRecord(row))
    return hasKeyForm(row)
      ? undefined
      : run.refuse(`Expected a row with "${key}", but got ${describe(row)}.`);
  // An entity lacks the key where that relation is not loaded.
  if (key in row || !isPlain(row)) return opened(readRelation(row, key));
  const keys = Object.keys(row);
  const [spelled] = keysSpelled(key, keys);
  if (spelled !== undefined) return row[spelled];
  return run.warn(
    'unrelated-record',
    `The row has no "${key}" to go through, only ${listOf(keys.map(describe), 'and')}.`,
  );
}

function price(minor: unknown, digits: number | Mismatch, run: Reading): string | undefined {
  const major = digits instanceof Mismatch ? digits : toMajorUnits(minor as number, digits);
  if (!(major instanceof Mismatch)) return major;
  return run.refuse(
    `${describe(minor)} cannot be read as minor units: ${major.reason ?? 'it is no whole number'}.`,
  );
}
