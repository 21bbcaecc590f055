import type { AnyRecord, Class } from '../base/objects.js';
import type { DataTypeName } from '../values/catalogue.js';
import type { MemberName, TypeName } from '../vocabulary/generated/names.js';

export type AbsoluteIri = `${string}:${string}`;

/** `BigInt` by a key of its own: as a function it would blur the type of `() => [Author, 'Text']`. */
type BigIntMember = Pick<BigIntConstructor, 'asIntN'>;

/** One alternative of a field's type: a class, a constructor such as `Date`, or a data type such as `'URL'`. */
export type Member = Class | BigIntMember | DataTypeName;

export type UnknownKeys = 'ignore' | 'copy' | 'error';

export interface ClassOptions {
  /** Computes the `@id`, as in ``(book: Book) => `/books/${book.id}` ``. */
  id?(this: void, entity: object): string | URL | null | undefined;
  /** The class's name in messages and schemas. Give one where code is minified. */
  name?: string;
  /** The IRI that bare type and property names belong to, in place of schema.org. */
  vocabulary?: string;
  /** The types of dotted-path nodes, as in `{ brand: 'Brand' }`. */
  nested?: Readonly<Record<string, TypeName | AbsoluteIri | readonly (TypeName | AbsoluteIri)[]>>;
  /** What hydration does with keys that no field takes. Default: `'ignore'`. */
  unknownKeys?: UnknownKeys;
  /** `false` allows any term anywhere. */
  strict?: boolean;
}

export type Discriminator =
  | {
      /** The key of the record that names the member. */
      key: string;
      members: Readonly<Record<string, Class>> | (() => Readonly<Record<string, Class>>);
    }
  | ((record: AnyRecord) => Class | undefined);

export interface FieldOptions {
  /** A member, a union of members, or a function that returns either. */
  type?: Member | readonly Member[] | (() => Member | readonly Member[]);
  /** The field is a list. */
  many?: boolean;
  /** An absent or null value is an issue. */
  required?: boolean;
  /** The column name, or a dotted path in the record. */
  from?: string;
  /** Builds the nested entity from the columns that start with this, as `author_` takes `author_name`. */
  prefix?: string;
  /** Picks the class for a record that has no `@type`. */
  discriminator?: Discriminator;
  /** The member to take when a value fits several equally well. */
  fallback?: Member | (() => Member);
  /** The `Date` in this field is a calendar day. */
  dateOnly?: boolean;
  /** Replaces the built-in conversion from a record. It is not called for null. */
  parse?(this: void, raw: unknown, record: AnyRecord): unknown;
  /** Turns the field's value into what is published. It is not called for null. */
  format?(this: void, value: unknown, entity: object): unknown;
}

export interface PropertyOptions<Mapped extends string = MemberName | AbsoluteIri> extends FieldOptions {
  /** The application's values to enumeration members. Null publishes nothing for that value. */
  map?: Readonly<Record<string, Mapped | null>>;
  /** Publishes only the `@id`. */
  reference?: boolean;
  /** Publishes under `@reverse`. */
  reverse?: boolean;
  /** `false` allows any term here. The compiler needs it for a name from the class's own vocabulary. */
  strict?: boolean;
}

export type IdOptions = Pick<FieldOptions, 'type' | 'required' | 'from' | 'parse' | 'format'>;
