import { describe } from '../base/describe.js';
import { isNullish, isPlain, isRecord, toList, type AnyRecord } from '../base/objects.js';
import { Mismatch, MISMATCH, type DataType } from './data-type.js';

/** Text by language tag. */
export type Translations = Readonly<Record<string, string | null>> | ReadonlyMap<string, string | null>;

/** The tag for text whose language is not known. */
export const NO_LANGUAGE = 'und';

const TAG = /^(?:[a-z]{2,3}|[ix](?=[-_]))(?:[-_][a-z\d]{1,8})*$/i;

export const translations: DataType<Translations> = {
  name: 'Translations',
  kind: 'text',
  expected: 'text by language tag, such as { "en": "Lamp" }',
  is: (value) => entriesOf(value)?.every(([tag, text]) => isTranslation(tag, text)) ?? false,
  read(value) {
    if (typeof value === 'string' && !/^\s*\{\s*["}]/.test(value))
      return value.trim() === '' || value === 'null' ? null : { [NO_LANGUAGE]: value };
    const entries =
      typeof value === 'string' ? entriesOf(parsed(value)) : (taggedEntries(value) ?? entriesOf(value));
    if (!entries) return MISMATCH;
    const fault = entries.find(([tag, text]) => !isTranslation(tag, text));
    return fault ? new Mismatch(faultIn(fault[0])) : (Object.fromEntries(entries) as Translations);
  },
  schema: { type: 'string' },
  record: {
    write: (value): object => Object.fromEntries(entriesOf(value) as [string, unknown][]),
    schema: {
      type: 'object',
      patternProperties: {
        [TAG.source.replaceAll('a-z', 'A-Za-z').replace('ix', 'ixIX')]: {
          anyOf: [{ type: 'string' }, { type: 'null' }],
        },
      },
      additionalProperties: false,
    },
  },
};

/** For a field that is declared as a `Map`. */
export const translationMap: DataType<Translations> = {
  ...translations,
  is: (value) => value instanceof Map && translations.is(value),
  read: (value) => asMap(translations.read(value)) as Translations,
};

export function asMap(value: unknown): unknown {
  return isPlain(value) ? new Map(Object.entries(value)) : value;
}

/** A well-formed tag, in which a POSIX locale's `_` has become `-`. */
export function languageTag(tag: unknown): string | undefined {
  if (typeof tag !== 'string' || !TAG.test(tag)) return undefined;
  return tag.includes('_') ? tag.replaceAll('_', '-') : tag;
}

export function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  return value instanceof Map
    ? [...(value as Map<unknown, unknown>)]
    : isRecord(value)
      ? Object.entries(value)
      : undefined;
}

export function faultIn(tag: unknown): string {
  return languageTag(tag)
    ? `its value for ${describe(tag)} is no text`
    : `${describe(tag)} is no language tag`;
}

function isTranslation(tag: unknown, text: unknown): boolean {
  return languageTag(tag) !== undefined && (typeof text === 'string' || isNullish(text));
}

/** JSON-LD's `[{ '@value': 'Muki', '@language': 'fi' }, 'Mug']`. */
function taggedEntries(value: unknown): [unknown, unknown][] | undefined {
  const texts = toList(value).map((text) => (typeof text === 'string' ? { '@value': text } : text));
  if (!texts.every((text): text is AnyRecord => isRecord(text) && '@value' in text)) return undefined;
  const entries = texts.map((text): [unknown, unknown] => [text['@language'] ?? NO_LANGUAGE, text['@value']]);
  return new Map(entries).size === entries.length ? entries : undefined;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
