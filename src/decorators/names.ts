/** The types that make a misspelled name a compile error. */
import type { AbsoluteIri, PropertyOptions, TypeNames } from '../model/options.js';
import type { MemberName, TypeName } from '../vocabulary/generated/names.js';
import type { DidYouMean, Mistake, Sealed } from './mistakes.js';
import type { AnyType, PathArgument } from './paths.js';

/** Whether a class's bare names must be schema.org's. */
export type IsChecked<Vocabulary, Strict> = [Vocabulary, Strict] extends [never, true] ? true : false;

/** `Name` and `Listed` are the names as they were written. They serve only to word the error. */
export type TypeArgument<Vocabulary, Strict, Name = never, Listed = never> =
  IsChecked<Vocabulary, Strict> extends true
    ? [TypeMistake<Listed>] extends [never]
      ? TypeNames | TypeMistake<Name>
      : readonly (TypeOrIri | TypeMistake<Listed>)[]
    : string | readonly string[];

type TypeOrIri = TypeName | AbsoluteIri;

type TypeMistake<Name> = Name extends TypeOrIri
  ? never
  : string extends Name
    ? never
    : Mistake<Sealed<`'${Name & string}' is no schema.org type.${DidYouMean<Name & string, TypeName>}`>>;

export type PropertyArgument<Path, Listed, Strict> = Strict extends false
  ? Path | readonly string[]
  : PathArgument<Path, Listed, AnyType, false>;

export type OptionsArgument<Strict> = PropertyOptions<MappedName<Strict>> & { strict?: Strict };

export type MappedName<Strict> = Strict extends false ? string : MemberName | AbsoluteIri;
