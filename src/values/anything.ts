import type { DataType } from './data-type.js';

/** For an unpublished field whose type nobody stated: it takes the record's value as it is. */
export const anything: DataType = {
  name: 'Any',
  kind: 'text',
  expected: 'any value',
  is: (value) => value !== undefined && value !== null,
  read: (value) => value,
  schema: {},
};
