import { isRecord } from '../base/objects.js';
import type {
  ClassOptions,
  FieldOptions,
  IdOptions,
  ItemTypeOptions,
  PropertyOptions,
} from '../model/options.js';
import { fieldDecorator, typeDecorator, type FieldDecorator, type TypeDecorator } from './dialects.js';
import type { MappedName, PropertyArgument, TypeArgument } from './names.js';

/**
 * Gives a class its schema.org type, or several.
 *
 * @example
 * ```ts
 * @SchemaType(['Book', 'Product'], { id: (book: Book) => `/books/${book.id}` })
 * class Book {} // { "@type": ["Book", "Product"], "@id": "/books/7" }
 * ```
 */
export function SchemaType<Vocabulary extends string = never, Strict extends boolean = true>(
  type: TypeArgument<Vocabulary, Strict>,
  options?: ClassOptions & { vocabulary?: Vocabulary; strict?: Strict },
): TypeDecorator {
  return typeDecorator({ ...options, type });
}

/**
 * Publishes a field or a getter as a property, by default the one of the same name.
 *
 * @example
 * ```ts
 * @ItemProp('name') title = 'Emma'; // "name": "Emma"
 * @ItemProp('offers.price') price = 7; // "offers": { "@type": "Offer", "price": 7 }
 * ```
 */
export function ItemProp<Path extends string = never, Strict extends boolean = true>(
  property?:
    | PropertyArgument<Path, Strict>
    | readonly PropertyArgument<Path, Strict>[]
    | (PropertyOptions<MappedName<Strict>> & { strict?: Strict }),
  options?: PropertyOptions<MappedName<Strict>> & { strict?: Strict },
): FieldDecorator {
  return isRecord(property)
    ? fieldDecorator({ ...property, role: 'property' })
    : fieldDecorator({ ...options, property: property as string | undefined, role: 'property' });
}

/** Makes a field or a getter the entity's `@id`. */
export function ItemId(options?: IdOptions): FieldDecorator {
  return fieldDecorator({ ...options, role: 'id' });
}

/**
 * Lets a field name the entity's type. It replaces the class's where it has a value.
 *
 * @example
 * ```ts
 * @ItemType({ map: { book: ['Product', 'Book'], lamp: 'Product' } }) kind = 'book'; // "@type": ["Product", "Book"]
 * ```
 */
export function ItemType(options?: ItemTypeOptions): FieldDecorator {
  return fieldDecorator({ ...options, role: 'type' });
}

/** Marks a field that is hydrated and stored, but never published: a key, a hash, a timestamp. */
export function Unpublished(options?: FieldOptions): FieldDecorator {
  return fieldDecorator({ ...options, role: 'unpublished' });
}
