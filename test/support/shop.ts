import { ItemProp, SchemaType, Unpublished } from 'entity-ld';

@SchemaType('Person')
export class Author {
  @ItemProp() name!: string;
}

@SchemaType('Organization')
export class Company {
  @ItemProp() name!: string;
  @ItemProp() legalName?: string;
}

@SchemaType(['Book', 'Product'], { id: (book: Book) => `https://shop.example/books/${book.id}` })
export class Book {
  @Unpublished() id!: number;
  @ItemProp('name', { required: true }) title!: string;
  @ItemProp('datePublished', { type: 'Date' }) publishedOn?: string | null;
  @ItemProp('author', { type: () => [Author, Company, 'Text'], many: true })
  authors!: (Author | Company | string)[];
  @ItemProp('offers.price', { type: 'Decimal' }) price!: string;
  @ItemProp('offers.priceCurrency') currency = 'EUR';
  @ItemProp('offers.availability', { map: { in_stock: 'InStock', sold_out: 'SoldOut' } })
  stock!: 'in_stock' | 'sold_out';
}

export const bookRow = () => ({
  id: 7,
  title: 'Emma',
  published_on: new Date(1815, 11, 23),
  authors: '[{"@type":"Person","name":"Jane Austen"},{"legalName":"John Murray Ltd"},"A Lady"]',
  price: '7.10',
  stock: 'in_stock',
});
