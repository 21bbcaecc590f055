import { describe, listOf } from '../base/describe.js';
import type { Mismatch } from '../values/data-type.js';
import { modelOf } from './model-of.js';
import type { Field } from './model.js';

/** `Expected a number, but got "1,234": the comma is ambiguous: ….` */
export function expectationOf(
  field: Pick<Field, 'classes' | 'dataTypes'>,
  value: unknown,
  mismatch?: Mismatch,
): string {
  const members = [
    ...field.classes.map((member) => `a record for ${modelOf(member).name}`),
    ...field.dataTypes.map(({ expected }) => expected),
  ];
  const reason = mismatch?.reason === undefined ? '' : `: ${mismatch.reason}`;
  return `Expected ${listOf([...new Set(members)], 'or')}, but got ${describe(value)}${reason}.`;
}
