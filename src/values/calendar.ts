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
  return isUtcMidnight(date)
    ? formatDay(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate())
    : formatDay(date.getFullYear(), date.getMonth(), date.getDate());
}

/** What `toISOString` gives, at a fraction of its cost. */
export function isoInstant(date: Date): string {
  const day = formatDay(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate());
  const clock = `${pad(date.getUTCHours(), 2)}:${pad(date.getUTCMinutes(), 2)}:${pad(date.getUTCSeconds(), 2)}`;
  return `${day}T${clock}.${pad(date.getUTCMilliseconds(), 3)}Z`;
}

function formatDay(year: number, monthIndex: number, day: number): string {
  return `${pad(year, 4)}-${pad(monthIndex + 1, 2)}-${pad(day, 2)}`;
}

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}
