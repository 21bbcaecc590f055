import { MISMATCH, Mismatch, readTrimmed } from './data-type.js';

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const WITH_COMMA = /^[+-]?\d[\d.]*,[\d.,]*$/;

export const DIGITS_LOST = new Mismatch('it is beyond 2^53, where a number loses digits');
const AMBIGUOUS_COMMA = new Mismatch('the comma is ambiguous: it may mark decimals or thousands');

/** The exact digits of anything numeric, as `-12.50`: no exponent, no plus sign, trailing zeros kept. */
export function readDigits(value: unknown): string | null | Mismatch {
  if (typeof value === 'string') return readTrimmed(value, readNumeral);
  if (typeof value === 'bigint') return value.toString();
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return MISMATCH;
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? DIGITS_LOST : readNumeral(String(value));
  }
  return printsItself(value) ? readNumeral(value.toString()) : MISMATCH;
}

function readNumeral(text: string): string | Mismatch {
  const match = NUMERAL.exec(text);
  if (!match) return WITH_COMMA.test(text) ? AMBIGUOUS_COMMA : MISMATCH;
  const [, sign, whole = '', fraction = '', exponent] = match;
  const point = whole.length + Number(exponent ?? 0);
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point));
  return `${sign === '-' ? '-' : ''}${before}${after && '.'}${after}`;
}

/** Decimal objects (decimal.js, Prisma, big.js, BSON) have nothing in common but their own `toString`. */
export function printsItself(value: unknown): value is { toString(): string } {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value))
    return false;
  const { toString } = value as { toString?: unknown };
  return typeof toString === 'function' && toString !== Object.prototype.toString;
}
