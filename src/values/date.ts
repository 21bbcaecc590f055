import {
  calendarDay,
  DAY_LENGTH,
  instantOf,
  isLocalMidnight,
  isoInstant,
  isUsableDate,
  isUtcMidnight,
} from './calendar.js';
import { MISMATCH, Mismatch, readTrimmed, stringMatching, type DataType } from './data-type.js';
import { printsItself } from './digits.js';
import {
  ISO_DATE,
  ISO_DATE_OR_TIME,
  ISO_FULL_DATE,
  ISO_TIME,
  toIsoDateText,
  toIsoTimeText,
} from './iso-8601.js';

const MIDNIGHT = /T00:00(?::00(?:\.0+)?)?(?:Z|[+-]\d\d:\d\d)?$/;
const ENDS_IN_OFFSET = /[+-]\d\d:\d\d$/;

const AMBIGUOUS_EPOCH = new Mismatch('a number may count seconds or milliseconds; convert it with `parse`');
const NO_DAY = new Mismatch("a Date object needs a day; declare the type as 'Date' to keep a year or month");

export const dateTime: DataType<string> = {
  name: 'DateTime',
  kind: 'date',
  expected: 'an ISO 8601 date and time',
  ...stringMatching(ISO_DATE_OR_TIME),
  read: (value) => (isUsableDate(value) ? isoInstant(value) : readIsoText(value)),
};

/** Text that also states a time of day keeps it, since dropping it would lose data. */
export const date: DataType<string> = {
  name: 'Date',
  kind: 'date',
  expected: 'an ISO 8601 date',
  is: stringMatching(ISO_DATE).is,
  read(value) {
    if (isUsableDate(value)) return calendarDay(value);
    const iso = readIsoText(value);
    return typeof iso === 'string' ? iso.replace(MIDNIGHT, '') : iso;
  },
  schema: dateTime.schema,
};

export const time: DataType<string> = {
  name: 'Time',
  kind: 'time',
  expected: 'an ISO 8601 time',
  ...stringMatching(ISO_TIME),
  read: (value) => (typeof value === 'string' ? readTrimmed(value, toIsoTimeText) : MISMATCH),
};

/** A `Date` that is an instant. Text without an offset is UTC, so that no result depends on the machine. */
export const dateObject: DataType<Date> = {
  name: 'Date object',
  kind: 'date',
  expected: 'a valid date',
  is: isUsableDate,
  read: (value) => readDate(value, withOffset),
  write: isoInstant,
  schema: stringMatching(ISO_FULL_DATE).schema,
};

/** A `Date` that is a calendar day. Local midnight becomes UTC midnight, so that all drivers agree. */
export const dayObject: DataType<Date> = {
  ...dateObject,
  is: (value) => isUsableDate(value) && (isUtcMidnight(value) || !isLocalMidnight(value)),
  read: (value) =>
    readDate(isUsableDate(value) ? calendarDay(value) : value, (iso) => iso.slice(0, DAY_LENGTH)),
  write: calendarDay,
};

function withOffset(iso: string): string {
  return iso[iso.length - 1] === 'Z' || iso.length === DAY_LENGTH || ENDS_IN_OFFSET.test(iso)
    ? iso
    : `${iso}Z`;
}

function readDate(value: unknown, pin: (iso: string) => string): Date | null | Mismatch {
  const iso = readIsoText(value);
  if (typeof iso !== 'string') return iso;
  return iso.length < DAY_LENGTH ? NO_DAY : instantOf(pin(iso));
}

function readIsoText(value: unknown): string | null | Mismatch {
  if (typeof value === 'string')
    return ISO_DATE_OR_TIME.test(value) ? value : readTrimmed(value, toIsoDateText);
  if (typeof value === 'number' && Number.isFinite(value)) {
    return ISO_DATE.test(String(value)) ? String(value) : AMBIGUOUS_EPOCH;
  }
  // Luxon, Day.js, Moment and Temporal all give ISO 8601 as their JSON.
  const json = printsItself(value) ? (value as { toJSON?: () => unknown }).toJSON?.() : undefined;
  return typeof json === 'string' ? toIsoDateText(json) : MISMATCH;
}
