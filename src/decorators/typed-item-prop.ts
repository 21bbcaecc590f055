/** The type of what `ItemProp.of` gives. None of this exists at run time. */
import type { AnyRecord } from '../base/objects.js';
import type { AbsoluteIri, Locals, PropertyOptions } from '../model/options.js';
import type { MemberName } from '../vocabulary/generated/names.js';
import type { AnyOne, Inferring, Mistake, Sealed } from './mistakes.js';
import type { Fault, LastStep, PathArgument } from './paths.js';
import type { FieldFault } from './typed-field.js';
import type { AsKey, ElementOf, EntityOf, NameOf, Opened, Parsed, Through, ValueOf } from './typed-values.js';
import type { FormsOf, MembersOf, RangeOf } from './typed-vocabulary.js';

/**
 * `ItemProp`, held to the properties and ranges of some types, which are given in words: `'Book or Product'`.
 *
 * The compiler infers `Target` and `Key` from the place where the call stands as a decorator, so the options know
 * their field. A fault of the field is returned, because the compiler prints what a decorator must not return.
 */
export interface TypedItemProp<in out Types extends string> {
  <
    Target,
    Key,
    First,
    Second,
    Path extends string = never,
    Listed extends string = never,
    Strict extends boolean = true,
    Reverse extends boolean = false,
    Link extends string = never,
  >(
    property?:
      | (Strict extends false
          ? string | readonly string[] | Options<Target, Key, string, Link>
          : PathArgument<Path, Listed, Types, Reverse, Options<Target, Key, RangeOf<NameOf<Key>>, Link>>)
      | Inferring<Path | readonly Listed[]>
      | Written<First, Strict, Reverse, Link>,
    options?:
      | Options<
          Target,
          Key,
          Strict extends false ? string : RangeOf<LastStep<Named<Path, Listed, Key>>>,
          Link
        >
      | Written<Second, Strict, Reverse, Link>,
  ): (
    target: Target | object | undefined,
    key: Key,
    descriptor?: PropertyDescriptor,
  ) => Verdict<
    Strict extends false
      ? never
      : Faults<
          Types,
          Key,
          Through<Opened<ValueOf<Target, Key>>, Link>,
          Named<Path, Listed, Key>,
          GivenIn<First, Second>,
          Reverse
        >
  >;
}

/** The whole is known only after the hooks have got their types, so what is needed sooner is taken on its own. */
type Written<Whole, Strict, Reverse, Link> =
  Inferring<Whole> | Inferring<{ strict?: Strict; reverse?: Reverse; through?: Link }, Strict>;

/** The paths that were written, or else the field's name. */
type Named<Path, Listed, Key> = [Listed] extends [never]
  ? [Path] extends [never]
    ? NameOf<Key>
    : string extends Path
      ? NameOf<Key>
      : Path
  : Listed;

type GivenIn<First, Second> = unknown extends Second
  ? First extends string | readonly string[]
    ? unknown
    : First
  : Second;

type Faults<Types extends string, Key, Held, Path, Given, Reverse> = [Fault<Path, Types, Reverse>] extends [
  never,
]
  ? FieldFault<NameOf<Key> & string, Held, [Reverse] extends [true] ? string : LastStep<Path>, Given>
  : // A path that was written has been refused where it stands.
    [Path] extends [NameOf<Key>]
    ? Fault<Path, Types, Reverse>
    : never;

/** After an error inside a hook the faults are `any`, and that error is enough. */
type Verdict<Faults> = unknown extends Faults
  ? void
  : [Faults] extends [never]
    ? void
    : Mistake<Sealed<AnyOne<Faults>>>;

type Options<Target, Key, Range, Link> = TypedOptions<
  EntityOf<Target, Key>,
  Opened<ValueOf<Target, Key>>,
  Range,
  Link
>;

interface TypedOptions<Entity, Held, Range, Link> extends Omit<
  PropertyOptions,
  'map' | 'minorUnits' | 'through' | 'format' | 'parse'
> {
  /** The application's values to enumeration members. Null publishes nothing for that value. */
  map?: { readonly [Key in AsKey<ElementOf<Through<Held, Link>>>]?: MemberOf<Range> } & Readonly<
    Record<string, MemberOf<Range>>
  >;
  /** The field holds cents or the like. Give the number of digits, or the field with the ISO 4217 code. */
  minorUnits?: number | TextFieldOf<Entity>;
  /** The field holds the rows of a join table, and this key of each is what is published. */
  through?: unknown extends Held ? string : keyof Extract<ElementOf<Held>, object> & string;
  /** Turns the field's value into what is published. It is not called for null. */
  format?(this: void, value: Through<Held, Link>, entity: Entity, locals: Locals): unknown;
  /** Replaces the built-in conversion from a record. It is not called for null. */
  parse?(this: void, raw: unknown, record: AnyRecord): Parsed<Held> | null | undefined;
}

/** Where the property takes text as well, so does the map. */
type MemberOf<Range> =
  | ([MembersOf<Range>] extends [never] ? MemberName : MembersOf<Range>)
  | (string extends Range ? string & {} : 'Text' extends FormsOf<Range> ? string & {} : AbsoluteIri)
  | null;

type TextFieldOf<Entity> = [keyof Entity] extends [never]
  ? string
  : keyof { [Field in keyof Entity as NonNullable<Entity[Field]> extends string ? Field : never]: 1 } &
      string;
