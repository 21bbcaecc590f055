/**
 * The static side of the vocabulary classes. Each property names only its own range, and one phantom
 * key tells the types apart, so the compiler never has to unfold the vocabulary.
 */
import type { TypeName } from '../vocabulary/generated/names.js';
import type { List, Literal } from './values.js';

/** A type with its ancestors. */
export type Lineage<Name extends string> = { readonly [Type in Name]: true };

/** What a property holds: one or many of its range. Text can stand in for anything. */
export type Values<Range = never> =
  | Range
  | string
  | Literal
  | List<Range | string | Literal>
  | (Range | string | Literal | List<Range | string | Literal>)[];

/** One plain value of a property. */
export type ValueOf<Stored> = Exclude<
  Stored,
  undefined | null | readonly unknown[] | List<unknown> | Literal | URL
>;

export type TypeTerm = TypeName | (string & {});

/** Names that every Thing accepts: absolute IRIs, and an action's inputs and outputs. */
export type OpenName = `${string}:${string}` | `${string}-input` | `${string}-output`;

/** Any object that is no Thing, list or Date: an instance of a decorated class, or a node as a plain object. */
type OtherNode = object & { '~types'?: never; [Symbol.iterator]?: never; getTime?: never };

type Single<Stored> =
  | Exclude<Stored, readonly unknown[] | List<unknown>>
  | (Stored extends { '~types': unknown } ? OtherNode | { '~types': Lineage<'Role'> } : never)
  | null
  | undefined;

/** What can be given for a property. Null and undefined stand for no value. */
export type Input<Stored> = Stored | Single<Stored> | readonly Single<Stored>[] | List<Single<Stored>>;

/** A name that `set` and `add` take without `custom`. */
export type Key<T> = (keyof T & string) | OpenName;

type NoProperty =
  | '~types'
  | '@type'
  | '@reverse'
  | ('types' | 'syntax' | 'propertyNames' | 'first' | 'all' | 'allReverse' | 'has' | 'isEmpty' | 'toJSON')
  | ('set' | 'add' | 'addReverse' | 'addType' | 'clear' | 'when');

/** The keys of a Thing that hold its id or a property. */
export type PropertyKeys<T> = Exclude<keyof T, NoProperty>;

/** A second parameter, and not an `as` clause, halves the compiler's work and keeps the hover text. */
export type Inputs<T, Names extends keyof T> = { [Name in Names]?: Input<T[Name]> };

export interface SetOptions {
  /** Accept a name that schema.org does not give to this type. */
  custom?: boolean;
  /** Tag text with this language. */
  language?: string;
}

/** What the code behind `Thing` needs of one. */
export interface TypedNode {
  readonly types: readonly string[];
  '@type'?: string[];
  '@reverse'?: { readonly [property: string]: unknown };
}
