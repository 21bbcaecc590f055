import { MISMATCH, Mismatch, type Locale } from '../data-type.js';
import { inLatinDigits } from '../locale.js';
import { readWrittenDay } from './written-day.js';

// The patterns know the calendar, so that hydration and the JSON Schema refuse the same days.
const LEAP_YEAR = String.raw`(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
const MONTH = '(?:0[1-9]|1[0-2])';
const MONTH_DAY = String.raw`(?:${MONTH}-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const DAY = String.raw`(?:\d{4}-${MONTH_DAY}|${LEAP_YEAR}-02-29)`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const TIME = String.raw`(?:${CLOCK}(?::[0-5]\d(?:\.\d+)?)?|24:00(?::00)?)(?:Z|[+-]${CLOCK})?`;
const YEAR_OR_MONTH = String.raw`\d{4}(?:-${MONTH})?`;

export const ISO_DATE = new RegExp(`^(?:${DAY}|${YEAR_OR_MONTH})$`);
export const ISO_DATE_OR_TIME = new RegExp(`^(?:${DAY}(?:T${TIME})?|${YEAR_OR_MONTH})$`);
export const ISO_FULL_DATE = new RegExp(`^${DAY}(?:T${TIME})?$`);
export const ISO_TIME = new RegExp(`^${TIME}$`);

const LOOSE_TIME =
  /^(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)\s?(?:([ap])\.?m\.?\s?)?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\d\d)(?::?(\d\d))?)?$/i;
const DAY_AND_CLOCK = /^(.{6,60}?)(?:[T\s](\d\d?:\d\d.*))?$/i;
const SQL_DAY = /^\d{4}-\d\d-\d\d$/;
const DOT_NET_DATE = /^\/Date\((-?\d{1,15})(?:([+-])(\d\d)(\d\d))?\)\/$/;
/** Temporal's `[Asia/Tokyo]` and `[u-ca=hebrew]`. What stands before them is complete, and in ISO's calendar. */
const ANNOTATIONS = /(?<=[\dZ])(?:\[[\w!/=:+-]{1,40}\]){1,2}$/;

const NO_SUCH_DATE = new Mismatch('there is no such day or time');

/** The spellings of SQL, .NET, Temporal and people as ISO 8601, with the same offset and precision. */
export function toIsoDateText(written: string, locale?: Locale): string | Mismatch {
  const text = inLatinDigits(written.endsWith(']') ? written.replace(ANNOTATIONS, '') : written, locale);
  if (ISO_DATE_OR_TIME.test(text)) return text;
  const iso = fromDotNetDate(text) ?? fromLooseDate(text, locale);
  return typeof iso !== 'string' || ISO_DATE_OR_TIME.test(iso) ? iso : NO_SUCH_DATE;
}

export function toIsoTimeText(text: string): string | Mismatch {
  const iso = fromLooseTime(text);
  if (iso === undefined) return MISMATCH;
  return ISO_TIME.test(iso) ? iso : NO_SUCH_DATE;
}

function fromLooseTime(text: string): string | undefined {
  const match = LOOSE_TIME.exec(text);
  if (!match) return undefined;
  const [, clockHour = '', rest = '', half, utc, offsetHours, offsetMinutes = '00'] = match;
  if (half && Number(clockHour) > 12) return undefined;
  const hour = half ? String((Number(clockHour) % 12) + (/p/i.test(half) ? 12 : 0)) : clockHour;
  const offset = utc ? 'Z' : offsetHours ? `${offsetHours}:${offsetMinutes}` : '';
  return hour.padStart(2, '0') + rest.replace(',', '.') + offset;
}

function fromLooseDate(text: string, locale?: Locale): string | Mismatch {
  const [, written = '', clock] = DAY_AND_CLOCK.exec(text) ?? [];
  const day = SQL_DAY.test(written) ? written : readWrittenDay(written, locale);
  if (clock === undefined || typeof day !== 'string') return day;
  const time = fromLooseTime(clock);
  return time ? `${day}T${time}` : MISMATCH;
}

function fromDotNetDate(text: string): string | undefined {
  const match = DOT_NET_DATE.exec(text);
  if (!match) return undefined;
  const [, instant, sign, hours, minutes] = match;
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : 0;
  const wallClock = new Date(Number(instant) + offset).toISOString().replace(/(?:\.000)?Z$/, '');
  return wallClock + (sign ? `${sign}${hours}:${minutes}` : 'Z');
}
