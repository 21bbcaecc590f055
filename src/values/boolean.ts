import { toIri, toTerm } from '../vocabulary/terms.js';
import { MISMATCH, readTrimmed, type DataType, type Mismatch } from './data-type.js';

const WORDS = new Map([
  ...['true', 't', 'yes', 'y', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', 'off', '0'].map((word) => [word, false] as const),
]);

export const boolean: DataType<boolean> = {
  name: 'Boolean',
  kind: 'boolean',
  expected: 'a boolean',
  is: (value) => typeof value === 'boolean',
  read(value) {
    if (typeof value === 'string') return readTrimmed(toTerm(value), readWord);
    if (typeof value === 'number' || typeof value === 'bigint') return readWord(String(value));
    return isBit(value) ? readWord(String(value[0])) : MISMATCH;
  },
  schema: { type: 'boolean' },
};

export function booleanTerm(value: boolean): string {
  return toIri(value ? 'True' : 'False');
}

function readWord(word: string): boolean | Mismatch {
  return WORDS.get(word.toLowerCase()) ?? MISMATCH;
}

/** MySQL's BIT(1) arrives as a buffer of one byte. */
function isBit(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && value.byteLength === 1;
}
