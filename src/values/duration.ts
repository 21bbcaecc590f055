import { MISMATCH, Mismatch, readTrimmed, stringMatching, type DataType } from './data-type.js';

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
type Unit = (typeof UNITS)[number];
type Amounts = Partial<Record<Unit, number>>;

const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const optional = (designators: string): string =>
  [...designators].map((unit) => `(?:${AMOUNT}${unit})?`).join('');
const ISO_DURATION = new RegExp(String.raw`^P(?=T?\d)${optional('YMWD')}(?:T(?=\d)${optional('HMS')})?$`);

/** One piece of PostgreSQL's `1 year 2 mons 3 days 04:05:06`, or of `1 hour 30 min`. */
const PIECE = /\s*(?:(\d+):(\d\d):(\d\d(?:\.\d+)?)|(\d+(?:\.\d+)?) ?([a-z]+),?)/giy;
const WORDS: Record<Exclude<Unit, 'milliseconds'>, RegExp> = {
  years: /^(?:year|yr)s?$/i,
  months: /^mon(?:th)?s?$/i,
  weeks: /^weeks?$/i,
  days: /^days?$/i,
  hours: /^(?:h|hrs?|hours?)$/i,
  minutes: /^min(?:ute)?s?$/i,
  seconds: /^sec(?:ond)?s?$/i,
};

const NEGATIVE = new Mismatch('a duration cannot be negative');

export const duration: DataType<string> = {
  name: 'Duration',
  kind: 'duration',
  expected: 'an ISO 8601 duration such as PT1H30M',
  ...stringMatching(ISO_DURATION),
  read(value) {
    if (typeof value === 'string') return readTrimmed(value, fromText);
    return isInterval(value) ? fromAmounts(value) : MISMATCH;
  },
};

function fromText(text: string): string | Mismatch {
  // Some recipe plug-ins write the days after the T.
  const iso = text.toUpperCase().replace(/^PT(\d+D)(?=\d)/, 'P$1T');
  if (ISO_DURATION.test(iso)) return iso;
  const amounts: Amounts = {};
  const add = (unit: Unit, amount?: string): number =>
    (amounts[unit] = (amounts[unit] ?? 0) + Number(amount));
  let end = 0;
  for (const [piece, hours, minutes, seconds, amount, word] of text.matchAll(PIECE)) {
    if (word === undefined) {
      add('hours', hours);
      add('minutes', minutes);
      add('seconds', seconds);
    } else {
      const unit = UNITS.find((name) => name !== 'milliseconds' && WORDS[name].test(word));
      if (!unit) return MISMATCH;
      add(unit, amount);
    }
    end += piece.length;
  }
  if (end === text.length) return fromAmounts(amounts);
  return /^ ?-\d/.test(text.slice(end)) ? NEGATIVE : MISMATCH;
}

/** pg's interval object, which has no keys when it is zero, or any object with the same units. */
function isInterval(value: unknown): value is Amounts {
  if (typeof value !== 'object' || value === null) return false;
  if ('toPostgres' in value || UNITS.every((unit) => unit in value)) return true;
  const keys = Object.keys(value);
  return keys.length > 0 && keys.every((key) => UNITS.includes(key as Unit));
}

function fromAmounts(amounts: Amounts): string | Mismatch {
  if (UNITS.some((unit) => (amounts[unit] ?? 0) < 0)) return NEGATIVE;
  if (UNITS.some((unit) => !Number.isFinite(amounts[unit] ?? 0))) return MISMATCH;
  const part = (amount: number | undefined, designator: string): string =>
    amount ? amount + designator : '';
  const seconds = Number(((amounts.seconds ?? 0) + (amounts.milliseconds ?? 0) / 1000).toFixed(6));
  const days = (amounts.days ?? 0) + 7 * (amounts.weeks ?? 0);
  const date = part(amounts.years, 'Y') + part(amounts.months, 'M') + part(days, 'D');
  const time = part(amounts.hours, 'H') + part(amounts.minutes, 'M') + part(seconds, 'S');
  const iso = date || time ? `P${date}${time && 'T'}${time}` : 'PT0S';
  return ISO_DURATION.test(iso) ? iso : MISMATCH;
}
