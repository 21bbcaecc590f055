import { dataTypeOf, NAMED_TYPES, NATIVE_TYPES, ranked } from '../values/catalogue.js';
import type { DataType } from '../values/data-type.js';
import { dateObject, dayObject, timeObject } from '../values/date.js';
import { enumeration, goodRelationsMember } from '../values/enumeration.js';
import { integer, number } from '../values/number.js';
import { text } from '../values/text.js';
import { absoluteUrl, url } from '../values/url.js';
import { isA, isEnumeration, isLiteralType, membersOf } from '../vocabulary/lookup.js';

const FROM_GOOD_RELATIONS = ['DayOfWeek', 'DeliveryMethod'];

/** The data types of a field that declares none, from the property's range and the compiler's hint. */
export function impliedDataTypes(range: readonly string[], hint?: unknown): readonly DataType[] {
  const types = range.length > 0 ? rangeTypes(range) : NATIVE_TYPES;
  if (hint === String) {
    const strings = types.filter(holdsStrings);
    return strings.length > 0 ? strings : [text];
  }
  if (hint === Number && types.includes(integer) && !types.includes(number)) return [integer];
  const hinted = dataTypeOf(hint);
  return hinted ? [hinted] : types;
}

/** Beside Text, only an absolute address counts as a URL. */
export function apartFromText(types: readonly DataType[]): DataType[] {
  return ranked(types.includes(text) ? types.map((type) => (type === url ? absoluteUrl : type)) : types);
}

/** An enumeration without members, such as BusinessFunction, takes IRIs from other vocabularies. */
export function isClosedEnumeration(type: string): boolean {
  return isEnumeration(type) && membersOf(type).length > 0;
}

/** The types in a range whose values are nodes. */
export function nodeTypesIn(range: readonly string[]): string[] {
  return range.filter((type) => !isLiteralType(type) && !isClosedEnumeration(type));
}

function rangeTypes(range: readonly string[]): DataType[] {
  const types = apartFromText(range.filter(isLiteralType).map(literalType));
  const enumerations = range.filter(isClosedEnumeration);
  if (enumerations.length > 0) types.push(enumeration(enumerations));
  if (enumerations.some((type) => FROM_GOOD_RELATIONS.includes(type))) types.push(goodRelationsMember);
  // Nothing says whether the field holds text or a Date, so each stays what it is.
  if (types.some(({ kind }) => kind === 'date')) types.push(dateObject);
  // schema.org accepts a name or an address wherever it expects a thing.
  if (nodeTypesIn(range).length > 0) types.push(text, types.includes(url) ? url : absoluteUrl);
  return ranked(types);
}

function literalType(type: string): DataType {
  if (Object.hasOwn(NAMED_TYPES, type)) return dataTypeOf(type)!;
  return isA(type, 'Number') ? number : text;
}

function holdsStrings(type: DataType): boolean {
  return type.schema.type === 'string' && !type.write;
}

export function takesOnlyDays(range: readonly string[]): boolean {
  return range.includes('Date') && !range.includes('DateTime');
}

/** A `Date` is an instant, a day or a time of day, by what its property takes. */
export function withCalendarDays(
  types: readonly DataType[],
  range: readonly string[],
  dateOnly?: boolean,
): DataType[] {
  const dateType =
    (dateOnly ?? takesOnlyDays(range)) ? dayObject : range.join() === 'Time' ? timeObject : dateObject;
  return types.map((type) => (type === dateObject ? dateType : type));
}
