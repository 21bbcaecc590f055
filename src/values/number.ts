import { Mismatch, stringMatching, type DataType } from './data-type.js';
import { DIGITS_LOST, readDigits } from './digits.js';

const HAS_FRACTION = new Mismatch('it has a fraction');

export const number: DataType<number> = {
  name: 'Number',
  kind: 'number',
  expected: 'a number',
  is: (value) => Number.isFinite(value),
  read: (value) => toNumber(readDigits(value)),
  schema: { type: 'number' },
};

export const integer: DataType<number> = {
  name: 'Integer',
  kind: 'number',
  expected: 'a whole number',
  is: (value) => Number.isSafeInteger(value),
  read: (value) => toNumber(readWholeDigits(value)),
  schema: { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
};

export const decimal: DataType<string> = {
  name: 'Decimal',
  kind: 'number',
  expected: 'a decimal number',
  ...stringMatching(/^-?\d+(?:\.\d+)?$/),
  read: readDigits,
};

export const bigInt: DataType<bigint> = {
  name: 'BigInt',
  kind: 'number',
  expected: 'a whole number',
  is: (value) => typeof value === 'bigint',
  read(value) {
    const digits = readWholeDigits(value);
    return typeof digits === 'string' ? BigInt(digits) : digits;
  },
  write: String,
  schema: { type: 'string', pattern: '^-?\\d+$' },
};

function toNumber(digits: string | null | Mismatch): number | null | Mismatch {
  if (typeof digits !== 'string') return digits;
  const value = Number(digits);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? DIGITS_LOST : value;
}

function readWholeDigits(value: unknown): string | null | Mismatch {
  const digits = readDigits(value);
  if (typeof digits !== 'string') return digits;
  const [whole = '', fraction = ''] = digits.split('.');
  return /[1-9]/.test(fraction) ? HAS_FRACTION : whole;
}
