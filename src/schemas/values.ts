import { printable } from '../model/open.js';

/** schema.org's own words for true and false, for consumers that want an IRI where JSON has a boolean. */
export const True = 'https://schema.org/True';
export const False = 'https://schema.org/False';

/** Text with a language tag, or a value with a datatype. It prints as its value. */
export interface Literal {
  readonly '@value': string | number | boolean;
  readonly '@language'?: string;
  readonly '@type'?: string;
}

/** Values whose order is a stated fact: JSON-LD's `@list`. */
export interface List<Value> {
  readonly '@list': readonly (Value | List<Value>)[];
}

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'object' && value !== null && '@value' in value;
}

export function isList(value: unknown): value is List<unknown> {
  return typeof value === 'object' && value !== null && '@list' in value;
}

export function createLiteral(value: Literal['@value'], language?: string, datatype?: string): Literal {
  const tag = language ? { '@language': language } : datatype ? { '@type': datatype } : {};
  return printable({ '@value': value, ...tag });
}

/** What a property holds, as a flat list of plain values; with a language, only the text in that language. */
export function plainValues(stored: unknown, language?: string): unknown[] {
  if (stored === undefined || stored === null) return [];
  if (Array.isArray(stored)) return stored.flatMap((value) => plainValues(value, language));
  if (isList(stored)) return plainValues(stored['@list'], language);
  if (language !== undefined && !(isLiteral(stored) && isInLanguage(stored, language))) return [];
  return [isLiteral(stored) ? stored['@value'] : stored instanceof URL ? stored.href : stored];
}

/** `en` takes `en` and `en-GB`, in any letter case. */
function isInLanguage(literal: Literal, language: string): boolean {
  return `${literal['@language']}-`.toLowerCase().startsWith(`${language.toLowerCase()}-`);
}
