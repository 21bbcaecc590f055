export const DAY_LENGTH = 'YYYY-MM-DD'.length;

const code = (character: string): number => character.charCodeAt(0);
const [ZERO, DASH, T, COLON, DOT, Z] = [code('0'), code('-'), code('T'), code(':'), code('.'), code('Z')];

export const DAY_MS = 86_400_000;
/** 1970-01-01, counted from 0000-03-01 as day 1. */
const EPOCH_DAY = 719_469;
/** The calendar repeats every 400 years. */
const ERA_DAYS = 146_097;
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
  const time = date.getTime();
  const days = Math.floor(time / DAY_MS);
  const ofDay = (time - days * DAY_MS) | 0;
  const hour = (ofDay / 3_600_000) | 0;
  const minute = ((ofDay / 60_000) | 0) % 60;
  const second = ((ofDay / 1000) | 0) % 60;
  const milli = ofDay % 1000;
  const eraDay = (days + EPOCH_DAY - 1 + ERA_DAYS) | 0;
  const ofEra = eraDay % ERA_DAYS;
  const yearOfEra =
    ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0;
  const ofYear = ofEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));
  const fromMarch = ((5 * ofYear + 2) / 153) | 0;
  const month = ((fromMarch + 2) % 12) + 1;
  const day = ofYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
  const year = yearOfEra + (((eraDay / ERA_DAYS) | 0) - 1) * 400 + (month < 3 ? 1 : 0);
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON, digit(second, 10), digit(second, 1),
    DOT, digit(milli, 100), digit(milli, 10), digit(milli, 1), Z,
  );
}

/** The reverse, for the very form that JSON holds. Undefined for other text, and for a day that the month may lack. */
export function jsonInstant(iso: string): Date | undefined {
  if (iso.length !== 24 || iso.charCodeAt(23) !== Z || iso.charCodeAt(10) !== T || iso.charCodeAt(19) !== DOT)
    return undefined;
  if (
    iso.charCodeAt(4) !== DASH ||
    iso.charCodeAt(7) !== DASH ||
    iso.charCodeAt(13) !== COLON ||
    iso.charCodeAt(16) !== COLON
  )
    return undefined;
  const month = pairAt(iso, 5);
  const day = pairAt(iso, 8);
  const hour = pairAt(iso, 11);
  const minute = pairAt(iso, 14);
  const second = pairAt(iso, 17);
  const century = pairAt(iso, 0);
  const year = pairAt(iso, 2);
  const hundredths = pairAt(iso, 20);
  const thousandths = pairAt(iso, 21);
  if (month < 1 || month > 12 || day < 1 || day > 28 || hour > 23 || minute > 59 || second > 59)
    return undefined;
  if (century + year + hundredths + thousandths >= NO_DIGITS) return undefined;
  const seconds = (hour * 60 + minute) * 60 + second;
  return new Date(
    daysSinceEpoch(century * 100 + year, month, day) * DAY_MS +
      seconds * 1000 +
      hundredths * 10 +
      (thousandths % 10),
  );
}

/** Counts in years that start in March, so that the leap day comes last. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysBeforeMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return 365 * years + leapDays + daysBeforeMonth + day - EPOCH_DAY;
}

const NO_DIGITS = 1000;

function pairAt(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? NO_DIGITS : tens * 10 + ones;
}

function digit(value: number, place: number): number {
  return ZERO + (((value / place) | 0) % 10);
}
