import { Doubt, MISMATCH, Mismatch, readTrimmed, stringMatching, type DataType } from './data-type.js';
import { amountsOfIso, amountsOfObject, balanced, toIsoDuration, type Amounts } from './dates/amounts.js';
import { isoTextOf, isTimeObject } from './dates/libraries.js';

const AMOUNT = String.raw`\d+(?:[.,]\d+)?`;
const optional = (designators: string): string =>
  [...designators].map((unit) => `(?:${AMOUNT}${unit})?`).join('');
const ISO_DURATION = new RegExp(String.raw`^P(?=T?\d)${optional('YMWD')}(?:T(?=\d)${optional('HMS')})?$`);

/**
 * One piece of PostgreSQL's `1 year 2 mons 3 days 04:05:06` or `+1-2 +3 +4:05:06`, or of `1 hour 30 min`.
 * A sign follows a space, so that `20-30 minutes` is not ten minutes less than nothing.
 */
const PIECE =
  /\s*((?<!\S)[+-])?(?:(\d+):(\d\d):(\d\d(?:\.\d+)?)|(\d+)-(1[01]|\d)(?=$| [+-]\d+ [+-])|(\d+)(?= [+-]?\d+:)|(\d+(?:\.\d+)?) ?([a-z]+),?)/giy;
/** The word for each amount, and lastly for weeks. */
const WORDS = [
  /^(?:year|yr)s?$/i,
  /^mon(?:th)?s?$/i,
  /^days?$/i,
  /^(?:h|hrs?|hours?)$/i,
  /^min(?:ute)?s?$/i,
  /^sec(?:ond)?s?$/i,
  /^weeks?$/i,
];

export const duration: DataType<string> = {
  name: 'Duration',
  kind: 'duration',
  expected: 'an ISO 8601 duration such as PT1H30M',
  ...stringMatching(ISO_DURATION),
  read(value) {
    if (typeof value === 'string') return readTrimmed(value, fromText);
    const amounts = typeof value === 'object' && value !== null && amountsOfObject(value);
    if (amounts) return fromAmounts(amounts);
    return isTimeObject(value) ? fromText(isoTextOf(value) ?? '') : MISMATCH;
  },
};

function fromText(text: string): string | Mismatch {
  // Some recipe plug-ins write the days after the T.
  const iso = text.toUpperCase().replace(/^PT(\d+D)(?=\d)/, 'P$1T');
  if (ISO_DURATION.test(iso)) return iso;
  const amounts = amountsOfIso(iso) ?? amountsOfInterval(text);
  const read = amounts ? fromAmounts(amounts) : MISMATCH;
  if (typeof read !== 'string' || !/^\d+-\d+$/.test(text)) return read;
  return new Doubt(read, 'ambiguous', 'that is how SQL writes years and months, but it may be a range');
}

function amountsOfInterval(interval: string): Amounts | undefined {
  const isVerbose = interval.startsWith('@ ');
  const text = isVerbose ? interval.slice(2).replace(/ ago$/, '') : interval;
  const direction = isVerbose && interval.endsWith(' ago') ? -1 : 1;
  const amounts: Amounts = [0, 0, 0, 0, 0, 0];
  if (text === '0') return amounts;
  let end = 0;
  let last = -1;
  for (const [piece, sign, hours, minutes, seconds, years, months, days, amount, word] of text.matchAll(
    PIECE,
  )) {
    const parts = [years, months, days, hours, minutes, seconds].map((part) => Number(part ?? 0));
    if (word !== undefined) {
      const unit = WORDS.findIndex((pattern) => pattern.test(word));
      // `20 min -30 min` is a range, as PostgreSQL names each unit once and the largest first.
      if (unit < 0 || (sign && unit <= last)) return undefined;
      parts[unit === 6 ? 2 : unit] = Number(amount) * (unit === 6 ? 7 : 1);
      last = unit;
    }
    // In the SQL standard, a lone sign at the start holds for every piece.
    const isNegative = (sign ?? (isVerbose ? '+' : text[0])) === '-';
    parts.forEach((part, field) => (amounts[field]! += part * (isNegative ? -direction : direction)));
    end += piece.length;
  }
  return end > 0 && end === text.length ? amounts : undefined;
}

function fromAmounts(amounts: Amounts): string | Mismatch {
  const positive = balanced(amounts);
  if (positive instanceof Mismatch) return positive;
  const iso = toIsoDuration(positive);
  return ISO_DURATION.test(iso) ? iso : MISMATCH;
}
