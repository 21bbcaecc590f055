/** One small catalogue: its tables, its data, a model for its plain rows, and the JSON-LD that it must give. */
import { ItemProp, SchemaType, Unpublished } from 'entity-ld';
import type { Dialect } from './databases.js';

export function tablesFor(dialect: Dialect) {
  const instant = { postgres: 'TIMESTAMPTZ', mariadb: 'DATETIME(3)', sqlite: 'DATETIME' }[dialect];
  const json = dialect === 'sqlite' ? 'TEXT' : 'JSON';
  return {
    publishers: 'id INTEGER PRIMARY KEY, name TEXT',
    authors: 'id INTEGER PRIMARY KEY, name TEXT',
    books: `id INTEGER PRIMARY KEY, title TEXT, published_on DATE, revised_at ${instant}, price NUMERIC(8, 2),
      abridged BOOLEAN, keywords ${json}, stock TEXT, publisher_id INTEGER`,
    credits: 'book_id INTEGER, author_id INTEGER',
    reviews: 'id INTEGER PRIMARY KEY, body TEXT, book_id INTEGER',
  };
}

export const publishers = [{ id: 1, name: 'Lark & Sons' }];
export const authors = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bo' },
];
export const credits = [
  { bookId: 1, authorId: 1 },
  { bookId: 1, authorId: 2 },
  { bookId: 2, authorId: 2 },
];

/** The first two differ in nothing but their keys. */
export const reviews = [
  { id: 1, body: 'Fine.', bookId: 1 },
  { id: 2, body: 'Fine.', bookId: 1 },
  { id: 3, body: 'Long.', bookId: 1 },
];

/** The first book's dates fall on the day that Los Angeles puts its clocks forward. */
export const books = [
  {
    id: 1,
    title: 'Tides',
    publishedOn: '2024-03-10',
    revisedAt: new Date('2024-03-10T23:30:00.250Z'),
    price: '19.95',
    abridged: false,
    keywords: ['sea', 'moon'],
    stock: 'in_stock',
    publisherId: 1,
  },
  {
    id: 2,
    title: '007',
    publishedOn: '1999-12-31',
    revisedAt: null,
    price: '0.25',
    abridged: true,
    keywords: [],
    stock: 'sold_out',
    publisherId: 1,
  },
  {
    id: 3,
    title: 'Draft',
    publishedOn: null,
    revisedAt: null,
    price: null,
    abridged: null,
    keywords: null,
    stock: null,
    publisherId: null,
  },
];

export const idIn = (folder: string) => ({ id: ({ id }: any) => `/${folder}/${id}` });
export const stocks = { in_stock: 'InStock', sold_out: 'SoldOut' } as const;

@SchemaType('Organization', idIn('publishers'))
export class PublisherRow {
  @Unpublished() id!: number;
  @ItemProp() name!: string;
}

@SchemaType('Person', idIn('authors'))
export class AuthorRow {
  @Unpublished() id!: number;
  @ItemProp() name!: string;
}

@SchemaType('Review', idIn('reviews'))
export class ReviewRow {
  @Unpublished() id!: number;
  @ItemProp('reviewBody') body!: string;
  @ItemProp('itemReviewed', { type: () => BookRow, prefix: 'book_' }) book?: object;
}

@SchemaType('Book', idIn('books'))
export class BookRow {
  @Unpublished() id!: number;
  @ItemProp('name') title!: string;
  @ItemProp('datePublished', { type: 'Date' }) publishedOn!: string | null;
  @ItemProp('dateModified', { type: Date }) revisedAt!: Date | null;
  @ItemProp('offers.price', { type: 'Decimal' }) price!: string | null;
  @ItemProp('offers.availability', { map: stocks }) stock!: string | null;
  @ItemProp() abridged!: boolean | null;
  @ItemProp({ many: true }) keywords!: string[] | null;
  @ItemProp({ type: () => PublisherRow, prefix: 'publisher_' }) publisher!: PublisherRow | null;
  @ItemProp('author', { type: () => AuthorRow, prefix: 'author_' }) authors!: AuthorRow[];
  @ItemProp('review', { type: () => ReviewRow, prefix: 'review_' }) reviews!: ReviewRow[];
}

/** Each book with what it is related to, for libraries that return plain rows. */
export function nested(rows: Record<'books' | 'publishers' | 'authors' | 'credits' | 'reviews', any[]>) {
  return rows.books.map((book) => ({
    ...book,
    publisher: rows.publishers.find(({ id }) => id === book.publisherId),
    authors: rows.authors.filter(({ id }) =>
      rows.credits.some((credit) => credit.bookId === book.id && credit.authorId === id),
    ),
    reviews: rows.reviews.filter(({ bookId }) => bookId === book.id).map((review) => ({ ...review, book })),
  }));
}

const review = (id, reviewBody) => ({
  '@type': 'Review',
  '@id': `/reviews/${id}`,
  reviewBody,
  itemReviewed: { '@id': '/books/1' },
});

export const published = {
  '@context': 'https://schema.org',
  '@graph': [
    {
      '@type': 'Book',
      '@id': '/books/1',
      name: 'Tides',
      datePublished: '2024-03-10',
      dateModified: '2024-03-10T23:30:00.250Z',
      offers: { '@type': 'Offer', price: '19.95', availability: 'https://schema.org/InStock' },
      abridged: false,
      keywords: ['sea', 'moon'],
      publisher: { '@type': 'Organization', '@id': '/publishers/1', name: 'Lark & Sons' },
      author: [
        { '@type': 'Person', '@id': '/authors/1', name: 'Ann' },
        { '@type': 'Person', '@id': '/authors/2', name: 'Bo' },
      ],
      review: [review(1, 'Fine.'), review(2, 'Fine.'), review(3, 'Long.')],
    },
    {
      '@type': 'Book',
      '@id': '/books/2',
      name: '007',
      datePublished: '1999-12-31',
      offers: { '@type': 'Offer', price: '0.25', availability: 'https://schema.org/SoldOut' },
      abridged: true,
      publisher: { '@id': '/publishers/1' },
      author: [{ '@id': '/authors/2' }],
    },
    { '@type': 'Book', '@id': '/books/3', name: 'Draft' },
  ],
};
