import type { AnyRecord, Class } from '../base/objects.js';
import type { DataType } from '../values/data-type.js';
import type { OpenVocabulary, Role } from './annotations.js';
import type { UnknownKeys } from './options.js';

/** Everything that is known about one class. Every output is a view of it. */
export interface Model {
  readonly target: Class;
  readonly name: string;
  /** Bare names for schema.org's types, absolute IRIs for any other. */
  readonly types: readonly string[];
  readonly fields: readonly Field[];
  /** @internal Where the published fields stand in the output. */
  readonly slots: readonly Slot[];
  /** @internal The types whose properties it has: its own, or those of the schema.org class that it extends. */
  readonly vocabularyTypes: readonly string[];
  /** @internal */
  readonly vocabulary: string | undefined;
  /** @internal */
  readonly idField: Field | undefined;
  /** @internal */
  readonly computeId: ((entity: object) => unknown) | undefined;
  /** @internal */
  readonly unknownKeys: UnknownKeys;
  /** @internal */
  readonly open: OpenVocabulary | undefined;
}

export interface Field {
  readonly name: string;
  readonly role: Role;
  /** The property that it is published as: `['offers', 'price']` for a dotted one, empty for none. */
  readonly path: readonly string[];
  readonly count: 'one' | 'many' | 'any';
  readonly required: boolean;
  readonly reference: boolean;
  readonly reverse: boolean;
  /** The scalar members of its type, in the order in which they are tried. */
  readonly dataTypes: readonly DataType[];
  /** The members of its type that are classes. */
  readonly classes: readonly Class[];
  /** @internal Nothing names the type, so it comes from the vocabulary and any entity may be the value. */
  readonly untyped: boolean;
  /** @internal Neither `many` nor the compiler says whether it is a list. */
  readonly uncounted: boolean;
  /** @internal False for a getter without a setter, and where class-transformer excludes it from input. */
  readonly hydrated: boolean;
  /** @internal */
  readonly from: string | undefined;
  /** @internal */
  readonly prefix: string | undefined;
  /** @internal */
  readonly discriminator: KeyDiscriminator | ((record: AnyRecord) => unknown) | undefined;
  /** @internal */
  readonly fallback: Class | DataType | undefined;
  /** @internal Replaces the conversion of a raw value. */
  readonly parse: Hook<AnyRecord> | undefined;
  /** @internal Runs on the converted value. */
  readonly refine: Hook<AnyRecord> | undefined;
  /** @internal */
  readonly format: Hook<object> | undefined;
}

export interface Hook<Owner> {
  (value: unknown, owner: Owner): unknown;
  /** It is also called for null and absent values, and gets a Set or an ORM's wrapper as it is. */
  readonly seesAll?: boolean;
}

export interface KeyDiscriminator {
  readonly key: string;
  readonly members: ReadonlyMap<string, Class>;
}

/** A node of the output: an entity, or the node that a dotted path makes from some of its fields. */
export interface Group {
  readonly types: readonly string[];
  readonly slots: readonly Slot[];
}

export type Slot =
  | { readonly term: string; readonly field: Field; readonly group?: undefined }
  | { readonly term: string; readonly field?: undefined; readonly group: Group };
