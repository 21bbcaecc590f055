/** The classes that the samples were written for. Like the samples, they are added to and never edited. */
import { ItemId, ItemProp, SchemaType, Unpublished } from 'entity-ld';
import { Place } from 'entity-ld/schemas';

@SchemaType('Person')
export class Author {
  @ItemId() iri?: string;
  @ItemProp() name?: string;
}

@SchemaType('Person')
export class Editor extends Author {
  @ItemProp() jobTitle?: string;
}

@SchemaType('Organization')
export class Company {
  @ItemProp() name?: string;
}

@SchemaType(['Book', 'Product'], { id: (book: Book) => `https://shop.example/books/${book.id}` })
export class Book {
  @Unpublished({ type: BigInt }) id?: bigint;
  @ItemProp('name', { from: 'meta.title' }) title?: string;
  @ItemProp('datePublished', { type: Date, dateOnly: true }) publishedOn?: Date;
  @ItemProp('dateModified', { type: Date }) changedAt?: Date;
  @ItemProp('author', { type: [Author, Editor, Company, 'Text'], many: true }) authors?: unknown[];
  @ItemProp({ discriminator: { key: 'kind', members: { firm: Company, self: Author } } }) publisher?: object;
  @ItemProp({ type: Place }) contentLocation?: Place;
  @ItemProp('offers.price', { type: 'Decimal' }) price?: string;
  @ItemProp('offers.availability', { map: { 1: 'InStock', 0: 'SoldOut' } }) stock?: number;
}
