/** The types that make a misspelled name a compile error. */
import type { AbsoluteIri } from '../model/options.js';
import type { MemberName, PropertyName, TypeName } from '../vocabulary/generated/names.js';

type TypeOrIri = TypeName | AbsoluteIri;
type TypeOrTypes = TypeOrIri | readonly TypeOrIri[];

export type TypeArgument<Vocabulary, Strict> = [Vocabulary, Strict] extends [never, true]
  ? TypeOrTypes
  : string | readonly string[];

/** `Path` itself if it is sound. Otherwise the names that could stand there, for the error and for completion. */
export type PropertyArgument<Path extends string, Strict> = Strict extends false
  ? Path
  : Path extends SoundPath<Path>
    ? Path | PropertyName
    : PropertyName;

type SoundPath<Path extends string> = Path extends
  PropertyName | AbsoluteIri | `${string}-${'input' | 'output'}`
  ? Path
  : Path extends `${infer Head extends PropertyName}.${infer Rest}`
    ? `${Head}.${SoundPath<Rest>}`
    : Path extends `${infer Head extends PropertyName}[${infer Label}].${infer Rest}`
      ? `${Head}[${Label}].${SoundPath<Rest>}`
      : never;

export type MappedName<Strict> = Strict extends false ? string : MemberName | AbsoluteIri;
