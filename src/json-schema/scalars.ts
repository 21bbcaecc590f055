/** The schemas of data types. Patterns and long lists are stated once, under a name. */
import type { DataType, JsonSchema } from '../values/data-type.js';
import { dateObject, dateTime, time } from '../values/date.js';
import { duration } from '../values/duration.js';
import { bigInt, decimal } from '../values/number.js';
import { absoluteUrl, url, urlObject } from '../values/url.js';
import { distinct, hasOnly, jsonKind } from './combine.js';
import type { Definitions } from './definitions.js';

/** A list with more members gets a name. */
export const LONGEST_INLINE_LIST = 5;

// None has a `format`: RFC 3339 and RFC 3986 each refuse something that these take.
const NAMED: readonly [DataType, name: string, description: string][] = [
  [
    dateTime,
    'IsoDate',
    'An ISO 8601 year, month, day, or day and time: 2024, 2024-03-10, 2024-03-10T20:00+09:00.',
  ],
  [dateObject, 'IsoFullDate', 'An ISO 8601 day, or day and time: 2024-03-10, 2024-03-10T11:00:00Z.'],
  [time, 'IsoTime', 'An ISO 8601 time of day: 09:30, 09:30:00+02:00.'],
  [duration, 'IsoDuration', 'An ISO 8601 duration: PT1H30M.'],
  [url, 'Url', 'An absolute or relative URL.'],
  [absoluteUrl, 'AbsoluteUrl', 'A URL with a scheme and a host.'],
  [urlObject, 'Iri', 'An absolute IRI, of any scheme.'],
  [decimal, 'DecimalText', 'A decimal number as text, which keeps its digits exact: 7.10.'],
  [bigInt, 'IntegerText', 'A whole number of any size, as text.'],
];

const BY_PATTERN = new Map(NAMED.map(([{ schema }, ...naming]) => [schema.pattern, naming]));

/** One branch for each kind of JSON value, so that the branches exclude each other. */
export function scalarBranches(
  types: readonly DataType[],
  schemaOf: (type: DataType) => JsonSchema,
  definitions: Definitions,
): JsonSchema[] {
  const possible = types.filter((type) => (schemaOf(type).enum as unknown[] | undefined)?.length !== 0);
  return [...new Set(possible.map(schemaOf).map(jsonKind))].map((kind) => {
    const ofKind = possible.filter((type) => jsonKind(schemaOf(type)) === kind);
    if (ofKind.some((type) => hasOnly(schemaOf(type), 'type'))) return { type: kind };
    const forms = distinct(ofKind.map((type) => named(type, schemaOf(type), definitions)));
    return forms.length === 1 ? forms[0]! : { type: kind, anyOf: forms };
  });
}

/** The reference keeps its `type`, which constraints go by and need beside their keywords. */
function named(type: DataType, schema: JsonSchema, definitions: Definitions): JsonSchema {
  const [name, description] = BY_PATTERN.get(schema.pattern) ?? namingOfEnumeration(type, schema) ?? [];
  if (name === undefined) return schema;
  return { type: schema.type, ...definitions.ref('data type', name, () => ({ description, ...schema })) };
}

/** A field's own `map` has a form for records, and is no list that another field shares. */
function namingOfEnumeration({ name, record }: DataType, schema: JsonSchema): [string, string] | undefined {
  const isLong = Array.isArray(schema.enum) && schema.enum.length > LONGEST_INLINE_LIST;
  return isLong && !record ? [`${name.replaceAll(' ', '-')}.enum`, `A member of ${name}.`] : undefined;
}
