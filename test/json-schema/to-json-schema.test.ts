import { defineSchemaType, hydrate, toJsonLd, toRecord } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { describe, expect, test } from 'vitest';
import { compileStrictly, entityClass, holderOf, make } from '../support/classes.js';
import { Author, Book, bookRow, Company } from '../support/shop.js';

const book = hydrate(Book, bookRow());
const Bakery = defineSchemaType(
  class Bakery extends Company {
    servesCuisine?: string;
  },
  { type: 'Bakery', props: { servesCuisine: { required: true } } },
);
const Editor = defineSchemaType(
  class Editor extends Author {
    jobTitle?: string;
  },
  { type: 'Person', props: { jobTitle: {} } },
);
const Known = entityClass('Known', 'Person', { id: { property: '@id' }, name: {} });

describe('the JSON-LD shape', () => {
  const accepts = compileStrictly(toJsonSchema(Book));
  const document: any = toJsonLd(book);

  test('accepts our output, and has a oneOf for the items of a list', () => {
    expect(accepts(document)).toBe(true);
    expect((toJsonSchema(Book) as any).properties.author).toMatchObject({
      type: 'array',
      items: { oneOf: { length: 4 } },
    });
  });

  test.each([
    { name: undefined },
    { name: 5 },
    { datePublished: null },
    { datePublished: '2023-02-30' },
    { '@type': 'Book' },
    { '@context': undefined },
    { author: [{ '@type': 'Volcano' }] },
    { author: [{ name: 'untyped' }] },
    { author: [{ '@type': 'Person', legalName: 'x' }] },
    { offers: { ...document.offers, availability: 'in_stock' } },
    { offers: { ...document.offers, price: 'free' } },
    { id: 7 },
  ])('rejects %j', (change) => expect(accepts({ ...document, ...change })).toBe(false));

  test('follows the booleans option', () => {
    const Flag = holderOf({ type: Boolean });
    const termed = toJsonLd(make(Flag, { value: true }), { booleans: 'schema' });
    expect(
      [undefined, 'schema' as const].map((booleans) =>
        compileStrictly(toJsonSchema(Flag, { booleans }))(termed),
      ),
    ).toEqual([false, true]);
  });

  test('describes cycles, reverse fields, pooled fields and formatted ones', () => {
    const Node = entityClass('Node', 'Person', {
      spouse: { type: () => Node },
      books: { property: 'author', reverse: true, type: Book, many: true, required: true },
      first: { property: 'name' },
      second: { property: 'name' },
      height: { type: Number, format: (cm: number) => `${cm} cm` },
    });
    const node = make<any>(Node, { books: [book], first: 'a', second: 'b', height: 1 });
    node.spouse = make(Node, { spouse: node, books: [book], first: 'c' });
    const isValid = compileStrictly(toJsonSchema(Node));
    expect([isValid(toJsonLd(node)), isValid({ ...toJsonLd(node), '@reverse': undefined })]).toEqual([
      true,
      false,
    ]);
  });
});

describe('the record shape', () => {
  const accepts = compileStrictly(toJsonSchema(Book, { shape: 'record' }));

  test('accepts our output, and null where a field is optional', () => {
    expect([accepts(toRecord(book)), accepts({ title: 't', publishedOn: null, authors: null })]).toEqual([
      true,
      true,
    ]);
  });

  test.each([
    { title: null },
    { stock: 'InStock' },
    { authors: [{ name: 'a tie' }] },
    { published_on: 'junk' },
    { id: 'x' },
  ])('rejects %j', (change) => expect(accepts({ ...toRecord(book), ...change })).toBe(false));
});

describe.each([
  ['jsonld', toJsonLd],
  ['record', toRecord],
] as const)('overlapping unions in the %s shape', (shape, write) => {
  const known = make(Known, { id: '#k', name: 'K' });
  test.each([
    [
      'Person against Organization',
      { type: [Author, Company] },
      [make(Author, { name: 'a' }), make(Company, { name: 'a' }), hydrate(Company, { '@type': 'NGO' })],
    ],
    [
      'a node of both types',
      { type: [Author, Company] },
      [Author, Company].map((Class) => hydrate(Class, { '@type': ['Person', 'Organization'] })),
    ],
    [
      'a class against its subclass',
      { type: [Company, Bakery] },
      [new Company(), make(Bakery, { servesCuisine: 'x' })],
    ],
    [
      'a subclass of the same type',
      { type: [Author, Editor] },
      [new Author(), new Editor(), make(Editor, { jobTitle: 'x' })],
    ],
    [
      'a discriminator',
      { discriminator: { key: 'kind', members: { a: Author, e: Editor } } },
      [new Author(), new Editor()],
    ],
    ['Text against URL', { type: ['Text', 'URL'] }, ['word', 'two words', 'https://a.example/']],
    ['Number against Integer', { type: ['Number', 'Integer'] }, [1, 1.5]],
    [
      'Date against DateTime and Text',
      { type: ['Date', 'DateTime', 'Text'] },
      ['2020', '2020-01-01T10:00Z', 'soon'],
    ],
    ['a node against a reference', { type: Known }, [known, known, make(Known, { id: '#empty' })]],
  ])('%s: exactly one branch takes each value', (_, options, value) => {
    const Holder = holderOf({ ...options, many: true });
    const accepts = compileStrictly(toJsonSchema(Holder, { shape }));
    const document = write(make(Holder, { value }));
    expect(accepts(document), JSON.stringify(accepts.errors)).toBe(true);
    expect(accepts({ ...document, value: [true] })).toBe(false);
    expect(accepts({ ...document, value: [{ '@type': 'Volcano' }] })).toBe(false);
  });

  test('a subtype cannot escape its own class’s rules through its base', () => {
    const Holder = holderOf({ type: [Company, Bakery] });
    expect(
      compileStrictly(toJsonSchema(Holder, { shape }))({
        ...write(new Holder()),
        value: { '@type': 'Bakery' },
      }),
    ).toBe(false);
  });

  test('two classes with one name get two definitions', () => {
    const type = [
      entityClass('Item', 'Person', { email: {} }),
      entityClass('Item', 'Person', { jobTitle: {} }),
    ];
    const Holder = holderOf({ type, many: true });
    const schema: any = toJsonSchema(Holder, { shape });
    expect(
      [schema.$defs.Item, schema.$defs['Item-2']].map(({ properties }) => 'email' in properties),
    ).toEqual([true, false]);
    expect(
      compileStrictly(schema)(
        write(make(Holder, { value: [make(type[0], { email: 'e' }), make(type[1], { jobTitle: 'j' })] })),
      ),
    ).toBe(true);
  });
});

test('editing a schema changes no later one', () => {
  (toJsonSchema(Author) as any).properties.name.type = 'number';
  expect((toJsonSchema(Author) as any).properties.name).toEqual({ type: 'string' });
});
