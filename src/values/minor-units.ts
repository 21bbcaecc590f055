import { describe } from '../base/describe.js';
import { Mismatch, MISMATCH, type Locale } from './data-type.js';
import { readDigits, readNumeral, wholeDigits } from './digits.js';

/**
 * The currencies of ISO 4217, withdrawn ones too, whose minor unit is no hundredth, by its digits.
 * `Intl` has the digits that prices are shown with, which for HUF, IDR, IQD and others are fewer.
 */
const EXCEPTIONS = {
  0: 'ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};
/** Metals, units of account and the codes for tests. */
const NO_MINOR_UNIT = /^X(?:A[GU]|B[A-D]|DR|P[DT]|SU|TS|UA|XX)$/;

const known = new Map<string, number>();

/** How many digits the minor unit of a currency has. */
export function currencyDigits(code: unknown): number | Mismatch {
  const digitsKnown = known.get(code as string);
  if (digitsKnown !== undefined) return digitsKnown;
  const name = typeof code === 'string' ? code.trim().toUpperCase() : '';
  if (known.has(name)) return known.get(name)!;
  if (NO_MINOR_UNIT.test(name)) return new Mismatch(`the currency ${describe(code)} has no minor unit`);
  if (
    !/^[A-Z]{3}$/.test(name) ||
    !new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(name)
  )
    return new Mismatch(`${describe(code)} is no currency code of ISO 4217`);
  const digits = Number(Object.entries(EXCEPTIONS).find(([, codes]) => codes.includes(name))?.[0] ?? 2);
  known.set(name, digits);
  return digits;
}

/** 1999 cents as `19.99`. */
export function toMajorUnits(minor: number | bigint | string, digits: number): string | Mismatch {
  const whole = Number.isSafeInteger(minor) ? String(minor) : (wholeDigits(readDigits(minor)) ?? MISMATCH);
  if (typeof whole !== 'string' || digits === 0) return whole;
  const sign = whole[0] === '-' ? '-' : '';
  const figures = whole.slice(sign.length).padStart(digits + 1, '0');
  return `${sign}${figures.slice(0, -digits)}.${figures.slice(-digits)}`;
}

/** `19.99` as `1999`. Nothing is rounded. */
export function toMinorUnits(value: unknown, digits: number, locale?: Locale): string | null | Mismatch {
  const major = readDigits(value, locale);
  if (typeof major !== 'string') return major;
  const minor = wholeDigits(readNumeral(`${major}e${digits}`));
  return minor instanceof Mismatch ? new Mismatch(`it has more than ${digits} decimals`) : minor;
}
