/** The vocabulary's look-ups, for the compiler. Types travel in words, as `'Book or Product'`, ready for a message. */
import type {
  Forms,
  Members,
  Properties,
  Ranges,
  SubtypeProperties,
  Supertypes,
} from '../vocabulary/generated/ranges.js';
import type { Sealed } from './mistakes.js';

export type InWords<Types> = Sealed<Joined<Types>>;

type Joined<Types> = Types extends readonly [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First} or ${Joined<Rest>}`
  : Types extends readonly string[]
    ? Types[number]
    : Types & string;

export type TypesIn<Words> = Words extends `${infer First} or ${infer Rest}` ? First | TypesIn<Rest> : Words;

/** `Key extends keyof Table` would have the compiler intersect a generic key with each of a thousand others. */
type Cell<Table, Key, Otherwise = never> = Key extends string
  ? Table extends Record<Key, infer Value>
    ? Value
    : Otherwise
  : never;

export type PropertiesOf<Words> = Sealed<Cell<Properties, TypesIn<Words>>>;

/** A dotted path's node takes the subtype that has its properties, as `offers.lowPrice` takes AggregateOffer. */
export type NodePropertiesOf<Words> = Sealed<PropertiesOf<Words> | Cell<SubtypeProperties, TypesIn<Words>>>;

/** The names by which a range can ask for these types. */
export type LineageOf<Words> = Sealed<TypesIn<Words> | Cell<Supertypes, TypesIn<Words>> | 'Thing'>;

/** In words, or `string` for a term that schema.org gives no range. */
export type RangeOf<Property> = Sealed<Cell<Ranges, Property, string>>;

export type MembersOf<Words> = Sealed<Cell<Members, TypesIn<Words>>>;

/** How the values of a range are written. */
export type FormsOf<Words> = Sealed<Cell<Forms, TypesIn<Words>, 'Node'>>;
