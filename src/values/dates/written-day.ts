import { MISMATCH, Mismatch, type Locale } from '../data-type.js';
import { localeOf, WORD } from '../locale.js';

/** A dash or a slash at either end makes it a span of time, or a year before Christ. */
const WORDS_AND_FIGURES = /^(?![/-])[\p{L}\p{M}\d\s.,/'’॰-]+(?<![/-])$/u;
/** What English adds to the words that `Intl` has for a day. */
const ENGLISH_EXTRAS = /(?<=\d)(?:st|nd|rd|th)\b|(?<=\bsep)t\b|\b(?:of|at)\b/g;

const AMBIGUOUS_ORDER = new Mismatch(
  'day and month are ambiguous; write it as YYYY-MM-DD, or give a `locale`',
);
const SHORT_YEAR = new Mismatch('the year needs four digits');
const OTHER_CALENDAR = new Mismatch('the year seems to be of another calendar than the Gregorian');

/** `2022/1/25`, `25.01.2022` or `25 Jan 2022` as `2022-01-25`, which may be a day that does not exist. */
export function readWrittenDay(text: string, locale?: Locale): string | Mismatch {
  const figures = text.match(/\d+/g);
  if (!figures || !WORDS_AND_FIGURES.test(text)) return MISMATCH;
  const month = namedMonth(text.toLowerCase(), locale);
  if (month === undefined || (month ? figures.length > 2 : figures.length !== 3)) return MISMATCH;

  const isYearFirst = figures[0].length === 4;
  const year = (isYearFirst ? figures.shift() : figures.pop())!;
  if (year.length > 4 || figures.some(({ length }) => length > 2)) return MISMATCH;
  if (year.length < 4) return SHORT_YEAR;
  // 2567 in Thailand and 1403 in Iran are both 2024.
  if (locale?.isGregorian === false && Math.abs(Number(year) - 2000) > 300) return OTHER_CALENDAR;

  const rest = month ? [String(month), ...figures] : isYearFirst ? figures : monthFirst(figures, locale);
  return rest instanceof Mismatch ? rest : [year, ...rest.map((part) => part.padStart(2, '0'))].join('-');
}

function monthFirst(figures: string[], locale?: Locale): string[] | Mismatch {
  const [first, second] = figures.map(Number) as [number, number];
  if (locale?.order === 'mdy') return figures;
  if (locale?.order === 'dmy' || first > 12) return figures.reverse();
  return second > 12 || first === second ? figures : AMBIGUOUS_ORDER;
}

/** The month that the words name, 0 if they name none, and undefined if one has no place in a date. */
function namedMonth(text: string, locale?: Locale): number | undefined {
  if (!text.match(WORD)) return 0;
  return (
    (locale && monthIn(text, locale)) ?? monthIn(text.replace(ENGLISH_EXTRAS, ''), localeOf('en') as Locale)
  );
}

function monthIn(text: string, { words }: Locale): number | undefined {
  const months = new Set(text.match(WORD)?.map((word) => words.get(word)));
  months.delete(0);
  return months.size > 1 ? undefined : months.size && [...months][0];
}
