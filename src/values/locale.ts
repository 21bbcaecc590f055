import { describe } from '../base/describe.js';
import { Mismatch, type Locale } from './data-type.js';

export type { Locale };

export const NON_ASCII = /[^\0-\x7f]/;
export const WORD = /[\p{L}\p{M}]+/gu;

/** Tags may come from requests, so only so many are kept. */
const MAX_LOCALES = 100;
const locales = new Map<string, Locale | Mismatch>();

/** What `Intl` knows of a language tag. The Mismatch's reason names the tag. */
export function localeOf(tag: string): Locale | Mismatch {
  if (!locales.has(tag)) {
    if (locales.size >= MAX_LOCALES) locales.clear();
    const locale = isKnown(tag)
      ? load(tag)
      : new Mismatch(`${describe(tag)} is no known language tag, such as "de" or "en-GB"`);
    locales.set(tag, locale);
  }
  return locales.get(tag)!;
}

/** Text with ASCII digits and signs, and without the marks that set its direction. */
export function inLatinDigits(text: string, locale?: Locale): string {
  if (!NON_ASCII.test(text)) return text;
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const digit = locale?.digits.indexOf(character) ?? -1;
    return digit < 0 ? (SIGNS[character] ?? character) : String(digit);
  });
}

const SIGNS: Record<string, string> = {
  '−': '-',
  '٫': '.',
  '٬': ' ',
  '،': ',',
  '\u200e': '',
  '\u200f': '',
  '\u061c': '',
};

/** For a tag that it has no data for, `Intl` would quietly use the machine's locale. */
function isKnown(tag: string): boolean {
  try {
    return typeof tag === 'string' && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function load(tag: string): Locale {
  const mark = (type: string, options?: Intl.NumberFormatOptions): string =>
    new Intl.NumberFormat(tag, options).formatToParts(1e6 + 0.5).find((part) => part.type === type)?.value ??
    '';
  const figures = new Intl.DateTimeFormat(tag);
  const fields = figures.formatToParts(0).filter(({ type }) => /^(?:day|month|year)$/.test(type));
  return {
    decimal: mark('decimal'),
    // Austria groups prices with a point, and other numbers with a space, which needs no locale.
    group: mark('group', { style: 'currency', currency: 'EUR' }),
    digits: [...new Intl.NumberFormat(tag, { useGrouping: false }).format(9876543210)].reverse(),
    order: fields.map(({ type }) => type[0]).join(''),
    isGregorian: figures.resolvedOptions().calendar === 'gregory',
    words: dateWords(tag),
  };
}

/** A word names a month if it is in the dates of that month alone. The others are such as `de`, `年` and weekdays. */
function dateWords(tag: string): Map<string, number> {
  const words = new Map<string, number>();
  const learn = (
    options: Intl.DateTimeFormatOptions,
    meaning: (word: string, month: number) => number,
  ): void => {
    const format = new Intl.DateTimeFormat(tag, { ...options, calendar: 'gregory', timeZone: 'UTC' });
    // The months of a year begin on all seven weekdays.
    for (let month = 1; month <= 12; month++) {
      for (const word of format
        .format(Date.UTC(2024, month - 1))
        .toLowerCase()
        .match(WORD) ?? [])
        words.set(word, meaning(word, month));
    }
  };
  const own = (word: string, month: number): number => ((words.get(word) ?? month) === month ? month : 0);
  const lengths = ['long', 'short'] as const;
  for (const month of lengths) {
    learn({ month }, own);
    learn({ month, day: 'numeric', year: 'numeric' }, own);
  }
  for (const weekday of lengths) learn({ weekday }, (word) => words.get(word) ?? 0);
  return words;
}
