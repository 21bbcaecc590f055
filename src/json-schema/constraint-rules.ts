/** What each of class-validator's constraints says in JSON Schema. */
import type { JsonSchema } from '../values/data-type.js';

export interface Rule {
  /** The value must be a string, for which these keywords hold. Likewise for the next two. */
  readonly string?: JsonSchema;
  readonly number?: JsonSchema;
  readonly list?: JsonSchema;
  /** These are in the entity's terms, which may differ from what is written. */
  readonly allowed?: readonly unknown[];
  readonly forbidden?: readonly unknown[];
  readonly contained?: readonly unknown[];
}

const string = (keywords: JsonSchema = {}): Rule => ({ string: keywords });
const number = (keywords: JsonSchema = {}): Rule => ({ number: keywords });
const list = (keywords: JsonSchema = {}): Rule => ({ list: keywords });
const matching = (pattern: string | undefined): Rule => string({ pattern });

/** These have no keywords beyond the data type's, yet they tell that the field must have a value. */
const PRESENCE = [
  ...['isDefined', 'isBoolean', 'isDate', 'minDate', 'maxDate', 'isObject', 'isNotEmptyObject', 'isInstance'],
  ...['isLatitude', 'isLongitude', 'isPort', 'isDateString', 'isIso8601', 'isRFC3339', 'isMilitaryTime'],
  ...['isIsbn', 'isISSN', 'isEAN', 'isPhoneNumber', 'isMobilePhone', 'isPostalCode', 'isLocale', 'isDecimal'],
];

/** By the constraint's name, from the decorator's arguments. */
const RULES: Readonly<Record<string, (...args: never[]) => Rule>> = {
  ...Object.fromEntries(PRESENCE.map((name) => [name, () => ({})])),

  isString: () => string(),
  isNotEmpty: () => ({ forbidden: [''] }),
  isLength: (minLength: number, maxLength?: number) => string({ minLength, maxLength }),
  minLength: (minLength: number) => string({ minLength }),
  maxLength: (maxLength: number) => string({ maxLength }),
  matches: (pattern: RegExp | string, flags?: string) => matching(patternOf(pattern, flags)),
  contains: (seed: string) => matching(literally(seed)),
  notContains: (seed: string) => string({ not: { pattern: literally(seed) } }),
  isAlpha: (locale = 'en-US') => matching(locale === 'en-US' ? '^[A-Za-z]+$' : undefined),
  isAlphanumeric: (locale = 'en-US') => matching(locale === 'en-US' ? '^[A-Za-z\\d]+$' : undefined),
  isNumberString: (options?: object) => matching(options ? undefined : '^[+-]?(?:\\d*\\.)?\\d+$'),
  isAscii: () => matching('^[\\x00-\\x7F]+$'),
  isHexColor: () => matching('^#?(?:[A-Fa-f\\d]{3,4}|[A-Fa-f\\d]{6}|[A-Fa-f\\d]{8})$'),
  isISO4217CurrencyCode: () => matching('^[A-Za-z]{3}$'),
  isISO31661Alpha2: () => matching('^[A-Za-z]{2}$'),
  isISO31661Alpha3: () => matching('^[A-Za-z]{3}$'),

  // Options can allow more than the format does, such as a display name.
  isEmail: (options?: object) => string({ format: options ? undefined : 'email' }),
  isFqdn: (options?: object) => string({ format: options ? undefined : 'hostname' }),
  isUrl: (options?: { require_protocol?: boolean }) =>
    string({ format: options?.require_protocol ? 'uri' : 'uri-reference' }),
  isUuid: () => string({ format: 'uuid' }),
  isIp: (version?: number | string) => string({ format: String(version) === '4' ? 'ipv4' : undefined }),

  isNumber: () => number(),
  isInt: () => number({ type: 'integer' }),
  min: (minimum: number) => number({ minimum }),
  max: (maximum: number) => number({ maximum }),
  isPositive: () => number({ exclusiveMinimum: 0 }),
  isNegative: () => number({ exclusiveMaximum: 0 }),
  isDivisibleBy: (divisor: number) =>
    number({ multipleOf: Number.isInteger(divisor) && divisor > 0 ? divisor : undefined }),

  equals: (value: unknown) => ({ allowed: [value] }),
  notEquals: (value: unknown) => ({ forbidden: [value] }),
  isIn: (allowed: unknown[]) => ({ allowed }),
  isNotIn: (forbidden: unknown[]) => ({ forbidden }),
  isEnum: (members: object) => ({ allowed: Object.values(members) }),

  isArray: () => list(),
  arrayNotEmpty: () => list({ minItems: 1 }),
  arrayMinSize: (minItems: number) => list({ minItems }),
  arrayMaxSize: (maxItems: number) => list({ maxItems }),
  arrayUnique: () => list({ uniqueItems: true }),
  arrayContains: (contained: unknown[]) => ({ ...list(), contained }),
  arrayNotContains: (forbidden: unknown[]) => ({ ...list(), forbidden }),
};

/** Undefined for a custom constraint, and for any other that JSON Schema has no words for. */
export function ruleOf(name: string | undefined, args: readonly unknown[] = []): Rule | undefined {
  return name !== undefined && Object.hasOwn(RULES, name) ? RULES[name]!(...(args as never[])) : undefined;
}

/** A schema's pattern has no flags, and must be valid in Unicode mode, which forbids needless escapes. */
function patternOf(pattern: RegExp | string, modifiers?: string): string | undefined {
  const { source, flags } = typeof pattern === 'string' ? new RegExp(pattern, modifiers) : pattern;
  if (/[imsv]/.test(flags)) return undefined;
  const strict = source.replace(/\\(.)/gs, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape,
  );
  return [source, strict].find(isUnicodePattern);
}

function isUnicodePattern(source: string): boolean {
  try {
    new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
