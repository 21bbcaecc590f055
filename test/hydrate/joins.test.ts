import { hydrate, hydrateAll, toRecord } from 'entity-ld';
import { expect, test } from 'vitest';
import { entityClass, thrownBy } from '../support/classes.js';

const key = { unpublished: true, type: Number };
const Org = entityClass('Org', 'Organization', { name: {} });
const Comment = entityClass('Comment', 'Comment', { id: key, text: {} });
const Writer = entityClass('Writer', 'Person', {
  id: key,
  name: {},
  worksFor: { type: Org, prefix: 'org_' },
});
const Review = entityClass('Review', 'Review', {
  id: key,
  dateCreated: { type: Date },
  comments: { property: 'comment', type: Comment, many: true, prefix: 'comment_' },
});
const Book = entityClass('Book', 'Book', {
  id: key,
  name: {},
  keywords: { type: 'Text', many: true, from: 'tag' },
  publisher: { type: Org, prefix: 'publisher.' },
  authors: { property: 'author', type: Writer, many: true, prefix: 'author_' },
  reviews: { property: 'review', type: Review, many: true, prefix: 'review_' },
});

const fold = (rows: object[], groupBy: any = 'id') =>
  hydrateAll(Book, rows, { groupBy }).map((book) => toRecord(book));

test('a prefix builds nested entities from one row, and all null builds nothing', () => {
  const row = {
    id: 1,
    AUTHOR_NAME: 'Ann',
    author_org_name: 'Guild',
    'publisher.name': null,
    review_id: null,
  };
  expect(toRecord(hydrate(Book, row, { unknownKeys: 'error' }))).toEqual({
    id: 1,
    authors: [{ name: 'Ann', worksFor: { name: 'Guild' } }],
    publisher: null,
    reviews: [],
  });
});

test('two to-many joins at once, and one inside another, fold without duplicates', () => {
  const authors = [1, 2].map((id) => ({ author_id: id, author_name: 'Same Name' }));
  const reviews = [
    [1, 10],
    [1, 11],
    [2, null],
  ].map(([id, comment]) => ({ review_id: id, review_comment_id: comment }));
  const rows = [7, 8].flatMap((id) =>
    authors.flatMap((author) =>
      reviews.map((review) => ({
        id,
        'publisher.name': 'P',
        ...author,
        ...review,
        review_date_created: new Date(0),
      })),
    ),
  );
  const dateCreated = '1970-01-01T00:00:00.000Z';
  const expected = [7, 8].map((id) => ({
    id,
    publisher: { name: 'P' },
    authors: [
      { id: 1, name: 'Same Name' },
      { id: 2, name: 'Same Name' },
    ],
    reviews: [
      { id: 1, dateCreated, comments: [{ id: 10 }, { id: 11 }] },
      { id: 2, dateCreated, comments: [] },
    ],
  }));
  expect(fold(rows)).toEqual(expected);
  expect(
    fold(
      [...rows].sort((a, b) => a.author_id - b.author_id),
      (row: any) => row.id,
    ),
  ).toEqual(expected);
});

test('a list of scalars collects its column', () => {
  expect(fold(['a', 'b', 'a'].map((tag) => ({ id: 1, tag })))).toEqual([{ id: 1, tag: ['a', 'b'] }]);
});

test('several columns can form the key', () => {
  expect(
    fold(
      [
        { id: 1, name: 'a' },
        { id: 1, name: 'b' },
      ],
      ['id', 'name'],
    ),
  ).toHaveLength(2);
});

test('rows that disagree about a single value are an issue', () => {
  const error = thrownBy(() =>
    fold([
      { id: 1, name: 'a', 'publisher.name': 'P' },
      { id: 1, name: 'b', 'publisher.name': 'Q' },
    ]),
  );
  expect(error.issues.map(({ code, path }: any) => [code, ...path])).toEqual([
    ['too-many', 0, 'name'],
    ['too-many', 0, 'publisher'],
  ]);
});

test('rows without the key are an issue, never one group', () => {
  expect(() => fold([{ ID: 1 }, { ID: 2 }])).toThrow('[1].id: The rows are grouped by this column');
  expect(() => fold([{ ID: 1 }, { ID: 2 }], (row: any) => row.id)).toThrow('[1]: groupBy gives no key');
});

test('a parent’s own column that shares the prefix makes no child', () => {
  const row = { id: 1, review_count: 0, review_id: null, author_count: 1, authors: '[{"name":"Ann"}]' };
  const expected = { id: 1, reviews: [], authors: [{ name: 'Ann' }] };
  expect([toRecord(hydrate(Book, row)), ...fold([row])]).toEqual([expected, expected]);
});
