import { hydrate, toJsonLd, toRecord, tryHydrate } from 'entity-ld';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, read } from '../support/classes.js';
import { Author, Book, bookRow, Company } from '../support/shop.js';

const Place = entityClass('Place', 'Place', { name: {}, latitude: {} });
const PostalAddress = entityClass('PostalAddress', 'PostalAddress', { name: {}, postalCode: {} });
const Shop = entityClass('Shop', 'LocalBusiness', { name: {} });
const Editor = entityClass('Editor', 'Person', { name: {}, jobTitle: {} });

const classFor = (options: object, raw: unknown) => {
  const result = read(options, raw);
  return result.issue ?? result.value.constructor;
};

test.each([[[Company, Author]], [[Author, Company]]])(
  'a list keeps its order whichever way the union is declared',
  (type) => {
    const { value } = read({ type, many: true }, [{ '@type': 'Person' }, { '@type': 'Organization' }]);
    expect(value.map((element: object) => element.constructor)).toEqual([Author, Company]);
  },
);

test('the member that knows most keys wins, and a tie names the candidates', () => {
  const type = [Place, PostalAddress, 'Text'];
  expect(classFor({ type }, { postalCode: '0' })).toBe(PostalAddress);
  expect(classFor({ type }, { name: 'x', postal_code: '0' })).toBe(PostalAddress);
  expect(read({ type }, 'Hall B')).toEqual({ value: 'Hall B' });
  expect(classFor({ type }, { name: 'Hall B' })).toContain('It fits Place and PostalAddress equally');
  expect(classFor({ type, fallback: () => Place }, { name: 'Hall B' })).toBe(Place);
});

test('an instance of a member stays as it is', () => {
  const author = new Author();
  expect(read({ type: [Company, Author] }, author).value).toBe(author);
  expect(classFor({ type: Company }, author)).toContain(
    'Expected Organization or a subtype, but got "Person"',
  );
});

describe('@type', () => {
  test('a subtype goes to the nearest member and keeps its name', () => {
    const entity = hydrate<any>(holderOf({ type: Company }), { value: { '@type': 'Bakery' } });
    expect(entity.value).toBeInstanceOf(Company);
    expect(toJsonLd(entity).value).toEqual({ '@type': 'Bakery' });
    expect(classFor({ type: [Company, Shop, Place] }, { '@type': 'Bakery' })).toBe(Shop);
    expect(classFor({ type: [Shop, Company] }, { '@type': 'http://schema.org/NGO' })).toBe(Company);
  });

  test.each([
    ['Volcano', 'but got "Volcano".'],
    ['toString', 'an unknown type'],
    ['__proto__', 'an unknown type'],
    ['Organisation', 'Did you mean "Organization"?'],
    [5, 'an unknown type'],
  ])('%s is an issue', (type, message) => {
    const { issues } = tryHydrate(holderOf({ type: Company }), { value: { '@type': type } });
    expect(issues).toEqual([
      expect.objectContaining({ path: ['value', '@type'], message: expect.stringContaining(message) }),
    ]);
  });

  test('keys decide among members that fit it equally', () => {
    expect(classFor({ type: [Company, Place] }, { '@type': 'Restaurant', latitude: 1 })).toBe(Place);
    expect(classFor({ type: [Author, Editor] }, { '@type': 'Person', jobTitle: 'x' })).toBe(Editor);
  });

  test('a class of several types keeps those that the record does not narrow', () => {
    expect(toJsonLd(hydrate(Book, { '@type': 'Audiobook', title: 't' }))['@type']).toEqual([
      'Audiobook',
      'Product',
    ]);
    expect(toJsonLd(hydrate(Book, { '@type': 'Book', title: 't' }))['@type']).toEqual(['Book', 'Product']);
  });
});

describe('a discriminator', () => {
  const discriminator = { key: 'kind', members: { person: Author, 2: Company } };

  test('goes before @type and keys, and names the members by itself', () => {
    expect(classFor({ discriminator }, { kind: 'person', legalName: 'x' })).toBe(Author);
    expect(classFor({ discriminator }, { kind: 2, '@type': 'Person' })).toBe(Company);
    expect(classFor({ discriminator }, { legalName: 'x' })).toBe(Company);
    expect(classFor({ discriminator }, { kind: 'constructor' })).toBe(
      'Expected "2" or "person", but got "constructor".',
    );
  });

  test('never leaves an entity with a type that its class contradicts', () => {
    expect(toJsonLd(read({ discriminator }, { kind: 2, '@type': 'Person' }).value)['@type']).toBe(
      'Organization',
    );
  });

  test('may be a function, which may abstain', () => {
    const options = {
      type: [Author, Company],
      discriminator: (record: any) => (record.vat ? Company : record.odd && Place),
    };
    expect(classFor(options, { vat: 1 })).toBe(Company);
    expect(classFor(options, { '@type': 'Person' })).toBe(Author);
    expect(classFor(options, { odd: true })).toContain('no member of the union');
  });
});

describe('toRecord', () => {
  const roundTrip = (entity: any) =>
    hydrate<any>(entity.constructor, JSON.parse(JSON.stringify(toRecord(entity))));

  test('writes unpublished fields and the application’s own values', () => {
    expect(toRecord(hydrate(Book, bookRow()))).toEqual({
      id: 7,
      title: 'Emma',
      publishedOn: '1815-12-23',
      authors: [
        { '@type': 'Person', name: 'Jane Austen' },
        { '@type': 'Organization', legalName: 'John Murray Ltd' },
        'A Lady',
      ],
      price: '7.10',
      currency: 'EUR',
      stock: 'in_stock',
    });
  });

  test.each([
    { type: [Author, Editor] },
    { type: [Author, Editor], discriminator: () => Author },
    { discriminator: { key: 'kind', members: { a: Author, e: Editor } } },
  ])('brings back members of one type under %o', (options) => {
    const entity = make(holderOf({ ...options, many: true }), {
      value: [make(Editor, { name: 'e' }), make(Author, { name: 'a' })],
    });
    expect(roundTrip(entity)).toStrictEqual(entity);
  });

  test('keeps an exact type and an id', () => {
    const record = { '@type': 'Bakery', '@id': '#b', name: 'B' };
    expect(toRecord(hydrate(Company, record))).toEqual(record);
  });

  test('writes under `from`, in forms that JSON can hold', () => {
    const Row = entityClass('Row', 'Thing', {
      when: { unpublished: true, type: Date, from: 'meta.at' },
      big: { unpublished: true, type: BigInt, from: 'meta.big' },
      url: { type: URL, from: 'link' },
      list: {
        property: 'name',
        parse: (raw: string) => raw.split(','),
        format: (list: string[]) => list.join(),
      },
    });
    const record = {
      meta: { at: '2024-03-10T12:00:00.000Z', big: '9007199254740993' },
      link: 'https://a.example/',
      list: 'a,b',
    };
    expect(toRecord(hydrate(Row, record))).toEqual(record);
  });

  test('keeps cycles', () => {
    const Node = entityClass('Node', 'Person', { spouse: { type: () => Node } });
    const node = new Node();
    node.spouse = make(Node, { spouse: node });
    const record: any = toRecord(node);
    expect(record.spouse.spouse).toBe(record);
  });

  test('refuses an object without a model', () => expect(() => toRecord({})).toThrow('Expected an entity'));
});

test('toRecord does not write a format that parse would misread', () => {
  const Priced = holderOf({ parse: Number, format: (cents: number) => (cents / 100).toFixed(2) });
  expect(toRecord(hydrate(Priced, { value: '1990' }))).toEqual({ value: 1990 });
});
