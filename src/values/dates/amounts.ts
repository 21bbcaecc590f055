/** A duration as so many of each unit: what every spelling is read to, and ISO 8601 is written from. */
import { Mismatch } from '../data-type.js';

/** Each unit as a multiple of the ISO 8601 field that takes it. */
const FIELD_OF = {
  years: [0, 1],
  quarters: [1, 3],
  months: [1, 1],
  weeks: [2, 7],
  days: [2, 1],
  hours: [3, 1],
  minutes: [4, 1],
  seconds: [5, 1],
  milliseconds: [5, 1e-3],
  microseconds: [5, 1e-6],
  nanoseconds: [5, 1e-9],
} as const;
const UNITS = Object.entries(FIELD_OF);

export type Amounts = [
  years: number,
  months: number,
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
];

export const NEGATIVE = new Mismatch('a duration cannot be negative');

/** pg's interval object, which has no keys when it is zero, or any object with the same units. */
export function amountsOfObject(value: object): Amounts | undefined {
  const units = value as Record<string, unknown>;
  const keys = Object.keys(value);
  const isInterval =
    'toPostgres' in value ||
    ['years', 'weeks', 'milliseconds'].every((unit) => typeof units[unit] === 'number') ||
    (keys.length > 0 && keys.every((key) => Object.hasOwn(FIELD_OF, key)));
  if (!isInterval) return undefined;
  const amounts: Amounts = [0, 0, 0, 0, 0, 0];
  for (const [unit, [field, size]] of UNITS) {
    const amount = units[unit] ?? 0;
    amounts[field] += typeof amount === 'number' ? amount * size : NaN;
  }
  return amounts;
}

const signed = (designators: string): string =>
  [...designators].map((unit) => String.raw`(?:(-?\d+(?:[.,]\d+)?)${unit})?`).join('');
const SIGNED_ISO = new RegExp(String.raw`^(-?)P(?=T?-?\d)${signed('YMWD')}(?:T(?!$)${signed('HMS')})?$`);

/** ISO 8601, with the signs that PostgreSQL and date libraries add. */
export function amountsOfIso(text: string): Amounts | undefined {
  const [, sign, ...parts] = SIGNED_ISO.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const [years, months, weeks, days, ...clock] = parts.map(
    (part = '0') => Number(part.replace(',', '.')) * (sign ? -1 : 1),
  );
  return [years, months, weeks! * 7 + days!, ...clock] as Amounts;
}

/** The length of the days and the clock. Years and months have none. */
export function secondsIn([, , days, hours, minutes, seconds]: Amounts): number {
  return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
}

/** Seconds as days, up to so many, and a clock. */
export function spread(seconds: number, maxDays: number): Amounts {
  const total = Number(seconds.toFixed(6));
  const days = Math.min(maxDays, Math.floor(total / 86_400));
  const rest = total - days * 86_400;
  return [0, 0, days, Math.floor(rest / 3600), Math.floor(rest / 60) % 60, rest % 60];
}

/** Sets negative amounts off against the others: a day less an hour is 23 hours. */
export function balanced(amounts: Amounts): Amounts | Mismatch {
  if (!amounts.some((amount) => amount < 0)) return amounts;
  const [months, seconds] = [amounts[0] * 12 + amounts[1], secondsIn(amounts)];
  if (months < 0 || seconds < 0) return NEGATIVE;
  const [, , ...rest] = spread(seconds, Math.max(0, amounts[2]));
  return [Math.floor(months / 12), months % 12, ...rest];
}

export function toIsoDuration([years, months, days, hours, minutes, seconds]: Amounts): string {
  const part = (amount: number, designator: string): string => (amount === 0 ? '' : amount + designator);
  const date = part(years, 'Y') + part(months, 'M') + part(days, 'D');
  const time = part(hours, 'H') + part(minutes, 'M') + part(Math.round(seconds * 1e6) / 1e6, 'S');
  return date || time ? `P${date}${time && 'T'}${time}` : 'PT0S';
}
