import { boolean } from './boolean.js';
import type { DataType } from './data-type.js';
import { date, dateObject, dateTime, dayObject, time } from './date.js';
import { duration } from './duration.js';
import { bigInt, decimal, integer, number } from './number.js';
import { text } from './text.js';
import { absoluteUrl, url, urlObject } from './url.js';

export const NAMED_TYPES = {
  Text: text,
  URL: url,
  Number: number,
  Integer: integer,
  Boolean: boolean,
  Decimal: decimal,
  Date: date,
  DateTime: dateTime,
  Time: time,
  Duration: duration,
} as const;

export type DataTypeName = keyof typeof NAMED_TYPES;

const BY_MEMBER = new Map<unknown, DataType>([
  ...Object.entries(NAMED_TYPES),
  [String, text],
  [Number, number],
  [Boolean, boolean],
  [BigInt, bigInt],
  [Date, dateObject],
  [URL, urlObject],
]);

/** The data type that a name such as `'Decimal'` or a constructor such as `Date` stands for. */
export function dataTypeOf(member: unknown): DataType | undefined {
  return BY_MEMBER.get(member);
}

/** Narrow before wide, and exact before lossy. Enumerations, which are not listed, come first. */
const RANKING: readonly DataType[] = [
  ...[boolean, bigInt, decimal, integer, number],
  ...[dateObject, dayObject, dateTime, date, time, duration],
  ...[urlObject, absoluteUrl, url, text],
];

/** The order in which a union tries its data types, whatever order they were declared in. */
export function ranked(types: Iterable<DataType>): DataType[] {
  return [...new Set(types)].sort((a, b) => RANKING.indexOf(a) - RANKING.indexOf(b));
}

/** Every type that a value can have without a declaration. */
export const NATIVE_TYPES: readonly DataType[] = ranked([
  boolean,
  bigInt,
  number,
  dateObject,
  urlObject,
  absoluteUrl,
  text,
]);
