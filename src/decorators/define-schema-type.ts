import type { Class } from '../base/objects.js';
import { annotateClass, annotateField, type Role } from '../model/annotations.js';
import type { AbsoluteIri, ClassOptions, Locals, PropertyOptions, TypeNames } from '../model/options.js';
import type { PropertyName } from '../vocabulary/generated/names.js';
import type { MappedName, TypeArgument } from './names.js';

type PathName = PropertyName | AbsoluteIri | `${string}.${string}` | `${string}-${'input' | 'output'}`;

interface FieldDefinition<Property, Strict> extends Omit<PropertyOptions, 'map'> {
  /** Default: the field's name. `'@id'` makes it the id, as `@ItemId` does, and `'@type'` the type. */
  property?: Property | readonly Property[] | '@id' | '@type';
  map?: Readonly<Record<string, MappedName<Strict> | TypeNames | null>>;
  /** Hydrated and stored but never published, as with `@Unpublished`. */
  unpublished?: boolean;
}

export interface TypeDefinition<T, Vocabulary = never, Strict = true> extends Omit<
  ClassOptions,
  'id' | 'vocabulary' | 'strict'
> {
  type: TypeArgument<Vocabulary, Strict>;
  id?: (entity: T, locals: Locals) => string | URL | null | undefined;
  vocabulary?: Vocabulary;
  strict?: Strict;
  props?: {
    [Field in keyof T & string]?: FieldDefinition<
      [Vocabulary, Strict] extends [never, true] ? PathName : string,
      Strict
    >;
  };
}

const KEYWORD_ROLES = new Map<unknown, Role>([
  ['@id', 'id'],
  ['@type', 'type'],
]);

/**
 * Describes a class without decorators: one that cannot be edited, or plain JavaScript.
 *
 * @example
 * defineSchemaType(User, { type: 'Person', props: { fullName: { property: 'name' }, email: {} } });
 */
export function defineSchemaType<
  Target extends Class,
  Vocabulary extends string = never,
  Strict extends boolean = true,
>(target: Target, definition: TypeDefinition<InstanceType<Target>, Vocabulary, Strict>): Target {
  const { props = {}, ...options } = definition as TypeDefinition<object, string, false>;
  annotateClass(target, options);
  for (const [name, { unpublished, ...field }] of Object.entries<FieldDefinition<string, false>>(props)) {
    const role = unpublished ? 'unpublished' : (KEYWORD_ROLES.get(field.property) ?? 'property');
    annotateField(target, { ...field, name, role });
  }
  return target;
}
