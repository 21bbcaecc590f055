import type { DataType } from './data-type.js';
import { readDigits } from './digits.js';

export const text: DataType<string> = {
  name: 'Text',
  kind: 'text',
  expected: 'text',
  is: (value) => typeof value === 'string',
  read(value) {
    if (value instanceof URL) return value.href;
    return isObjectId(value) ? value.toHexString() : readDigits(value);
  },
  schema: { type: 'string' },
};

function isObjectId(value: unknown): value is { toHexString(): string } {
  return typeof (value as { toHexString?: unknown } | null)?.toHexString === 'function';
}
