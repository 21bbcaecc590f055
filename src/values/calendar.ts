export const DAY_LENGTH = 'YYYY-MM-DD'.length;

const code = (character: string): number => character.charCodeAt(0);
const [ZERO, DASH, T, COLON, DOT, Z] = [code('0'), code('-'), code('T'), code(':'), code('.'), code('Z')];

const DAY_MS = 86_400_000;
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

function digit(value: number, place: number): number {
  return ZERO + (((value / place) | 0) % 10);
}
