import { Mismatch, MISMATCH, readTrimmed, stringMatching, type DataType, type Locale } from './data-type.js';
import {
  calendarDay,
  DAY_LENGTH,
  DAY_MS,
  isLocalMidnight,
  isoInstant,
  isUsableDate,
  isUtcMidnight,
  jsonInstant,
} from './dates/calendar.js';
import {
  ISO_DATE,
  ISO_DATE_OR_TIME,
  ISO_FULL_DATE,
  ISO_TIME,
  toIsoDateText,
  toIsoTimeText,
} from './dates/iso-8601.js';
import { isoTextOf, wrappedDay } from './dates/libraries.js';

/** How Prisma gives a TIME. */
const ON_FIRST_DAY = /^1970-01-01T(.+?)(?:\.0+)?Z$/;
const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?(?:Z|[+-]\d\d:\d\d)?$/;
const ENDS_IN_OFFSET = /[+-]\d\d:\d\d$/;

const AMBIGUOUS_EPOCH = new Mismatch('a number may count seconds or milliseconds; give the field a `unit`');
const NO_DAY = new Mismatch("a Date object needs a day; declare the type as 'Date' to keep a year or month");

export const dateTime: DataType<string> = {
  name: 'DateTime',
  kind: 'date',
  expected: 'an ISO 8601 date and time',
  ...stringMatching(ISO_DATE_OR_TIME),
  read: (value, locale) => (isUsableDate(value) ? isoInstant(value) : readIsoText(value, locale)),
};

/** Text that also states a time of day keeps it, since dropping it would lose data. */
export const date: DataType<string> = {
  name: 'Date',
  kind: 'date',
  expected: 'an ISO 8601 date',
  is: stringMatching(ISO_DATE).is,
  read(value, locale) {
    const iso = readIsoText(dayOf(value), locale);
    return typeof iso === 'string' ? iso.replace(MIDNIGHT, '') : iso;
  },
  schema: dateTime.schema,
};

export const time: DataType<string> = {
  name: 'Time',
  kind: 'time',
  expected: 'an ISO 8601 time',
  ...stringMatching(ISO_TIME),
  read(value) {
    const text = typeof value === 'string' ? value : isoTextOf(value);
    if (text === undefined) return MISMATCH;
    return readTrimmed(text, (trimmed) => toIsoTimeText(trimmed.replace(ON_FIRST_DAY, '$1')));
  },
};

/** A `Date` that is an instant. Text without an offset is UTC, so that no result depends on the machine. */
export const dateObject: DataType<Date> = {
  name: 'Date object',
  kind: 'date',
  expected: 'a valid date',
  is: isUsableDate,
  read: (value, locale) =>
    (typeof value === 'string' && jsonInstant(value)) || readDate(value, locale, withOffset),
  write: isoInstant,
  schema: stringMatching(ISO_FULL_DATE).schema,
};

/** A `Date` that is a calendar day. Local midnight becomes UTC midnight, so that all drivers agree. */
export const dayObject: DataType<Date> = {
  ...dateObject,
  is: (value) => isUsableDate(value) && (isUtcMidnight(value) || !isLocalMidnight(value)),
  read: (value, locale) => readDate(dayOf(value), locale, (iso) => iso.slice(0, DAY_LENGTH)),
  write: calendarDay,
};

/** A `Date` for a property that takes only a time of day. Prisma gives a TIME as one on the first day of 1970. */
export const timeObject: DataType<Date> = {
  ...dateObject,
  kind: 'time',
  read(value, locale) {
    const clock = time.is(value) ? value : time.read(value);
    return dateObject.read(typeof clock === 'string' ? `1970-01-01T${clock}` : value, locale);
  },
  write: (value) => time.read(new Date(((value.getTime() % DAY_MS) + DAY_MS) % DAY_MS)) as string,
  schema: time.schema,
  record: { write: isoInstant, schema: dateObject.schema },
};

/** The calendar day of a `Date`, bare or wrapped. Any other value stays as it is. */
function dayOf(value: unknown): unknown {
  const day = wrappedDay(value) ?? value;
  return isUsableDate(day) ? calendarDay(day) : value;
}

function withOffset(iso: string): string {
  return iso[iso.length - 1] === 'Z' || iso.length === DAY_LENGTH || ENDS_IN_OFFSET.test(iso)
    ? iso
    : `${iso}Z`;
}

function readDate(
  value: unknown,
  locale: Locale | undefined,
  pin: (iso: string) => string,
): Date | null | Mismatch {
  const iso = readIsoText(value, locale);
  if (typeof iso !== 'string') return iso;
  return iso.length < DAY_LENGTH ? NO_DAY : new Date(pin(iso));
}

function readIsoText(value: unknown, locale?: Locale): string | null | Mismatch {
  if (typeof value === 'string') return ISO_DATE_OR_TIME.test(value) ? value : readWrittenDate(value, locale);
  if (typeof value === 'number' && Number.isFinite(value)) {
    return ISO_DATE.test(String(value)) ? String(value) : AMBIGUOUS_EPOCH;
  }
  const iso = isoTextOf(value);
  return iso === undefined ? MISMATCH : toIsoDateText(iso);
}

/** Apart from `readIsoText`, so that ISO text pays for no closure. */
function readWrittenDate(text: string, locale?: Locale): string | null | Mismatch {
  return readTrimmed(text, (trimmed) => toIsoDateText(trimmed, locale));
}
