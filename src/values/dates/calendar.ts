export const DAY_LENGTH = 'YYYY-MM-DD'.length;

const code = (character: string): number => character.charCodeAt(0);
const [ZERO, DASH, T, COLON, DOT, Z] = [code('0'), code('-'), code('T'), code(':'), code('.'), code('Z')];

export const DAY_MS = 86_400_000;
/** 1970-01-01, counted from 0000-03-01 as day 1. */
const EPOCH_DAY = 719_469;
const FIRST_INSTANT = Date.parse('0000-01-01T00:00:00Z');
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

/** A valid `Date` whose year has four digits, as ISO 8601 requires. */
export function isUsableDate(value: unknown): value is Date {
  if (!(value instanceof Date)) return false;
  const time = value.getTime();
  return time >= FIRST_INSTANT && time <= LAST_INSTANT;
}

export function isUtcMidnight(date: Date): boolean {
  return date.getTime() % DAY_MS === 0;
}

export function isLocalMidnight(date: Date): boolean {
  return new Date(date).setHours(0, 0, 0, 0) === date.getTime();
}

/** Some drivers give a DATE as UTC midnight and others as local midnight, so neither day is always right. */
export function calendarDay(date: Date): string {
  const day = new Date(date);
  if (!isUtcMidnight(date)) day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return isoInstant(day).slice(0, DAY_LENGTH);
}

/** What `toISOString` gives, at a fraction of its cost: one flat string, made in one step. */
export function isoInstant(date: Date): string {
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const [hour, minute, second] = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  const milli = date.getUTCMilliseconds();
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON, digit(second, 10), digit(second, 1),
    DOT, digit(milli, 100), digit(milli, 10), digit(milli, 1), Z,
  );
}

/** The reverse, for valid text. `toISOString`'s form, which is what JSON holds, is read by position. */
export function instantOf(iso: string): Date {
  if (iso.length !== 24 || iso.charCodeAt(23) !== Z) return new Date(iso);
  const days = daysSinceEpoch(numberAt(iso, 0, 4), numberAt(iso, 5, 7), numberAt(iso, 8, 10));
  const seconds = (numberAt(iso, 11, 13) * 60 + numberAt(iso, 14, 16)) * 60 + numberAt(iso, 17, 19);
  return new Date(days * DAY_MS + seconds * 1000 + numberAt(iso, 20, 23));
}

/** Counts in years that start in March, so that the leap day comes last. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBeforeMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return 365 * years + leapDays + daysBeforeMonth + day - EPOCH_DAY;
}

function numberAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - ZERO;
  return value;
}

function digit(value: number, place: number): number {
  return ZERO + (((value / place) | 0) % 10);
}
