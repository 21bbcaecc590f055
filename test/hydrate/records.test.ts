import {
  defineSchemaType,
  hydrate,
  hydrateAll,
  HydrationError,
  ItemId,
  ItemProp,
  SchemaType,
  standardSchema,
  toJsonLd,
  tryHydrate,
  Unpublished,
} from 'entity-ld';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, read, thrownBy } from '../support/classes.js';
import { Author, Book, bookRow, Company } from '../support/shop.js';

const issue = (text: string) => ({ issue: expect.stringContaining(text) });

function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

test('a driver’s row becomes an entity', () => {
  expect(hydrate(Book, bookRow())).toStrictEqual(
    make(Book, {
      id: 7,
      title: 'Emma',
      publishedOn: '1815-12-23',
      authors: [
        make(Author, { name: 'Jane Austen' }),
        make(Company, { legalName: 'John Murray Ltd' }),
        'A Lady',
      ],
      price: '7.10',
      stock: 'in_stock',
    }),
  );
});

test('a deep-frozen record hydrates twice with equal results that share no list', () => {
  const row = deepFreeze({ ...bookRow(), authors: [{ '@type': 'Person', name: 'A' }, 'B'] });
  const [first, second] = [hydrate(Book, row), hydrate(Book, row)];
  expect(first).toStrictEqual(second);
  expect(new Set([first.authors, second.authors, row.authors]).size).toBe(3);
});

describe('finding a field’s value', () => {
  const day = (record: object) => hydrate(Book, { title: 't', ...record }).publishedOn;

  test.each([
    'publishedOn',
    'published_on',
    'PUBLISHED_ON',
    'publishedon',
    'published-on',
    'datePublished',
    'date_published',
  ])('takes the key %s', (key) => expect(day({ [key]: '2020' })).toBe('2020'));

  test('prefers the name, then its spellings, then the property', () => {
    expect(day({ datePublished: '2003', published_on: '2002', publishedOn: '2001' })).toBe('2001');
    expect(day({ datePublished: '2003', published_on: '2002' })).toBe('2002');
  });

  test('reports two spellings that disagree', () => {
    expect(() => day({ published_on: '2001', PUBLISHED_ON: '2002' })).toThrow('Expected one value');
  });

  test('leaves a key to the field that is named after it', () => {
    const Firm = entityClass('Firm', 'Organization', {
      name: { property: 'legalName' },
      label: { property: 'name' },
    });
    expect({ ...hydrate(Firm, { name: 'Acme Ltd' }) }).toEqual({ name: 'Acme Ltd' });
  });

  test.each([{ a: { b: 'x' } }, { a: '{"b":"x"}' }, { 'a.b': 'x' }, { a: [{ b: 'x' }] }])(
    'follows a dotted `from` into %j',
    (record) => expect(hydrate<any>(holderOf({ from: 'a.b' }), { value: 'own', ...record }).value).toBe('x'),
  );

  test('reports a damaged JSON column on the way of a dotted `from`', () => {
    expect(() => hydrate(holderOf({ from: 'a.b' }), { a: '{"b":"x' })).toThrow('starts like JSON');
  });

  test('reads a dotted property from JSON-LD', () => {
    const book = hydrate(Book, bookRow());
    expect(hydrate(Book, toJsonLd(book))).toEqual({ ...book, id: undefined });
    expect(toJsonLd(hydrate(Book, toJsonLd(book)))).toEqual(toJsonLd(book));
  });

  test('reads columns behind accessors, and rows without a prototype', () => {
    class Row {
      get title() {
        return 'Emma';
      }
    }
    expect(hydrate(Book, new Row()).title).toBe('Emma');
    expect(hydrate(Book, Object.assign(Object.create(null), { title: 'Emma' })).title).toBe('Emma');
  });

  test('an absent key leaves the default, and null sets null', () => {
    expect(
      [{}, { currency: undefined }, { currency: null }].map(
        (row) => hydrate(Book, { title: 't', ...row }).currency,
      ),
    ).toEqual(['EUR', 'EUR', null]);
  });

  test('rows of ever new shapes are each read by their own keys', () => {
    const rows = Array.from({ length: 300 }, (_, n) => ({
      [`extra${n % 50}`]: 0,
      [n % 2 ? 'title' : 'TITLE']: `t${n}`,
    }));
    expect(hydrateAll(Book, rows).map(({ title }) => title)).toEqual(rows.map((_, n) => `t${n}`));
  });

  test('keys and field names never become code', () => {
    const name = '"];throw 1;//\n${x}';
    const Odd = entityClass('Odd', 'Thing', { [name]: { property: 'name' } });
    expect(hydrateAll<any>(Odd, Array(200).fill({ [name]: 'x' })).at(-1)[name]).toBe('x');
  });
});

describe('the class fixes the count', () => {
  test.each([
    ['a.png', ['a.png']],
    ['["a","b"]', ['a', 'b']],
    ['{a,"b c"}', ['a', 'b c']],
    ['{}', []],
    ['[draft] notes', ['[draft] notes']],
    [new Set(['a']), ['a']],
    [
      ['a', null, 1],
      ['a', '1'],
    ],
  ])('a list field reads %o', (raw, value) =>
    expect(read({ type: 'Text', many: true }, raw)).toEqual({ value }),
  );

  test('a cut-off JSON column is an issue', () => {
    expect(read({ type: 'Text', many: true }, '["a","b')).toEqual(issue('starts like JSON'));
  });

  test('a single field takes a list of one, and no more', () => {
    expect(read({ type: 'Text' }, ['Lamp'])).toEqual({ value: 'Lamp' });
    expect(read({ type: 'Text' }, [])).toEqual({ value: null });
    expect(read({ type: 'Text' }, ['Lamp', 'Light'])).toEqual(
      issue('Expected one value, but got a list of 2'),
    );
  });

  test('a nested entity may be a JSON column', () => {
    expect(read({ type: Author }, '{"name":"A"}')).toStrictEqual({ value: make(Author, { name: 'A' }) });
    expect(read({ type: Author }, 'A')).toEqual(issue('Expected a record for Author'));
  });
});

describe('issues', () => {
  const row = {
    published_on: 'soon',
    authors: ['A', { '@type': 'Person', name: {} }],
    price: 5,
    stock: 'lost',
  };

  test('are all collected, each with its path in the record', () => {
    const error = thrownBy(() => hydrate(Book, row));
    expect(error).toBeInstanceOf(HydrationError);
    expect(error.issues.map(({ code, path, severity }: any) => [code, path, severity])).toEqual([
      ['required', ['title'], 'error'],
      ['invalid-value', ['published_on'], 'error'],
      ['invalid-value', ['authors', 1, 'name'], 'error'],
      ['invalid-value', ['stock'], 'error'],
    ]);
    expect(error.message).toContain('authors[1].name: Expected text, but got an object.');
  });

  test('tryHydrate keeps what was sound', () => {
    expect(tryHydrate(Book, row).value).toEqual(make(Book, { authors: ['A', new Author()], price: '5' }));
  });

  test('hydrateAll says which record', () => {
    expect(
      thrownBy(() => hydrateAll(Book, [bookRow(), { title: null }, 5])).issues.map(({ path }: any) => path),
    ).toEqual([[1, 'title'], [2]]);
  });

  test.each([[null], [undefined], ['text'], [[]], [new Date(0)], [new Map()], [Promise.resolve()]])(
    '%o is no record',
    (input) => {
      expect(tryHydrate(Book, input)).toEqual({
        value: undefined,
        issues: [expect.objectContaining({ code: 'invalid-value', path: [] })],
      });
    },
  );

  test('a message holds no control characters from the input', () => {
    expect(
      thrownBy(() => hydrate(Author, { '\x1b[2J': 1, name: ['\x9b', ''] }, { unknownKeys: 'error' })).message,
    ).toMatch(/^[\n -~]+$/);
  });

  test('a Standard Schema gives the entity or the issues', () => {
    const { validate, version } = standardSchema(Book)['~standard'];
    expect(version).toBe(1);
    expect(validate(bookRow())).toStrictEqual({ value: hydrate(Book, bookRow()) });
    expect(validate({})).toEqual({
      issues: [expect.objectContaining({ path: ['title'], message: expect.any(String) })],
    });
  });
});

describe('unknown keys', () => {
  const hostile = () =>
    JSON.parse(
      '{"name":"A","__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"toString":1,"extra":2}',
    );

  test.each(['ignore', 'copy'] as const)(
    'under %s, no key changes a prototype or a method',
    (unknownKeys) => {
      const author = hydrate(Author, hostile(), { unknownKeys });
      expect(Object.getPrototypeOf(author)).toBe(Author.prototype);
      expect({ ...author }).toEqual(unknownKeys === 'copy' ? { name: 'A', extra: 2 } : { name: 'A' });
      expect('polluted' in author).toBe(false);
      expect(toJsonLd(author)).toEqual({ '@context': 'https://schema.org', '@type': 'Person', name: 'A' });
    },
  );

  test('a class can make them an issue', () => {
    const Strict = entityClass('Strict', 'Person', { name: {} }, { unknownKeys: 'error' });
    expect(() => hydrate(Strict, { '@type': 'Person', nmae: 'A' })).toThrow(
      'nmae: Strict has no field for "nmae". Did you mean "name"?',
    );
  });
});

describe('identity', () => {
  const Node = entityClass('Node', 'Person', { name: {}, knows: { type: () => Node, many: true } });

  test('a record that contains itself gives the same cycle', () => {
    const a: any = { name: 'a' };
    a.knows = [{ name: 'b', knows: [a] }, a];
    const node = hydrate<any>(Node, a);
    expect(node.knows[0].knows[0]).toBe(node);
    expect(node.knows[1]).toBe(node);
  });

  test('a hundred records that all know each other give a hundred entities', () => {
    const all: any[] = Array.from({ length: 100 }, () => ({}));
    for (const record of all) record.knows = all;
    const { knows } = hydrate<any>(Node, all[0]);
    expect(new Set(knows.flatMap((node: any) => node.knows)).size).toBe(100);
  });

  test('a reference is the entity that its id named', () => {
    const node = hydrate<any>(Node, {
      '@id': '_:a',
      knows: [{ '@id': '#b', name: 'b', knows: { '@id': '_:a' } }, { '@id': '#b' }],
    });
    expect(node.knows[1]).toBe(node.knows[0]);
    expect(node.knows[0].knows[0]).toBe(node);
  });

  test('an @ItemId field takes the record’s @id', () => {
    @SchemaType('Person')
    class Known {
      @ItemId() iri!: string;
    }
    expect(hydrate(Known, { '@id': '#me' }).iri).toBe('#me');
  });
});

describe('the user’s own code', () => {
  test('parse sees the raw value and the record, and its failure is an issue', () => {
    const parse = (raw: any, record: any) => raw.split(record.separator);
    const Holder = holderOf({ parse, many: true });
    expect(hydrate<any>(Holder, { value: '1|2', separator: '|' }).value).toEqual(['1', '2']);
    expect(hydrate<any>(Holder, { value: null }).value).toBeNull();
    expect(() => hydrate(Holder, { value: 5 })).toThrow(
      'value: Converting 5 failed: raw.split is not a function',
    );
  });

  test('records that parse returns still get their class', () => {
    expect(
      read({ type: [Author, 'Text'], parse: (raw: string) => JSON.parse(raw) }, '{"name":"A"}').value,
    ).toBeInstanceOf(Author);
  });

  test('setters run, and a constructor that needs arguments is skipped', () => {
    @SchemaType('Person')
    class Built {
      @Unpublished() settings: unknown;
      stored?: string;
      constructor(props: { settings: unknown }) {
        this.settings = props.settings;
      }
      @ItemProp() get name() {
        return this.stored;
      }
      set name(value) {
        this.stored = value?.toUpperCase();
      }
    }
    expect({ ...hydrate(Built, { name: 'a', settings: [1, { x: 2 }] }) }).toEqual({
      stored: 'A',
      settings: [1, { x: 2 }],
    });
  });
});

test.each(['birthDate', 'birth_date', 'BIRTH_DATE'])(
  'the unpublished column %s never fills a published field',
  (key) => {
    const Member = entityClass('Member', 'Person', {
      birthDate: { unpublished: true },
      shown: { property: 'birthDate' },
    });
    expect({ ...hydrate(Member, { [key]: '1980-01-02' }) }).toEqual({ birthDate: '1980-01-02' });
  },
);

test('without design:type, text stays text, a Date a Date, and a list default a list', () => {
  class Gig {
    keywords: string[] = [];
  }
  defineSchemaType<any>(Gig, { type: 'Event', props: { keywords: {}, startDate: {}, endDate: {} } });
  const record = { keywords: ['a'], startDate: '2024-03-10 20:00:00-08', endDate: new Date(0) };
  expect({ ...hydrate(Gig, record) }).toEqual({ ...record, startDate: '2024-03-10T20:00:00-08:00' });
  expect([[], 'a', 'null'].map((keywords) => hydrate(Gig, { keywords }).keywords)).toEqual([[], ['a'], null]);
});

describe('a dotted property in a nested record', () => {
  const offer = (offers: unknown) => hydrate(Book, { title: 't', offers });

  test('is found in any spelling', () => {
    expect(offer([{ price: '5', price_currency: 'USD' }])).toMatchObject({ price: '5', currency: 'USD' });
  });

  test('is never pieced together from several nodes, or dropped with text', () => {
    expect(() => offer([{ price: '5' }, { priceCurrency: 'USD' }])).toThrow('there are 2 nodes on its way');
    expect(() => offer('19.90')).toThrow('"19.90" stands where a node was expected');
  });
});

test('a reference finds a record that comes later', () => {
  const Work = entityClass('Work', 'Book', { author: { type: [Author, Company] }, editor: { type: Author } });
  const work = hydrate<any>(Work, {
    author: { '@id': '#a' },
    editor: { '@id': '#a', '@type': 'Person', name: 'A' },
  });
  expect(work.author).toBe(work.editor);
});

test('one record never changes how a later one of its shape is read', () => {
  const Amount = entityClass('Amount', 'QuantitativeValue', { hours: { property: 'value' } });
  const Holder = holderOf({ type: [Amount, 'Duration'] });
  for (const value of [{ '@value': null }, { hours: -1 }]) tryHydrate(Holder, { value });
  expect([{ '@value': 'PT1H' }, { hours: 1 }].map((value) => hydrate<any>(Holder, { value }).value)).toEqual([
    'PT1H',
    'PT1H',
  ]);
});

test('a cycle through two classes closes, from a root that is no part of it', () => {
  const Firm = entityClass('Firm', 'Organization', { founder: { type: () => Founder } });
  const Founder = entityClass('Founder', 'Person', { worksFor: { type: Firm } });
  const firm: any = {};
  firm.founder = { worksFor: firm };
  const { value } = hydrate<any>(holderOf({ type: Firm }), { value: firm });
  expect(value.founder.worksFor).toBe(value);
});

test('a further key counts as much in the 300th record as in the first', () => {
  const classes = () => {
    const Person = entityClass('Person', 'Person', { name: {} });
    const Firm = entityClass('Firm', 'Organization', { name: {}, legalName: {} });
    const props = { author: { type: Person }, publisher: { type: [Person, Firm], fallback: Person } };
    return entityClass('Book', 'Book', props);
  };
  const name = { name: 'Ann' };
  const extras = [
    { '@id': '/a' },
    { '@type': 'Patient' },
    { '@type': 'Book' },
    { '@value': 'x' },
    { legalName: 'A Ltd' },
    { name: undefined, NAME: 'Bo' },
  ];
  for (const options of [undefined, { unknownKeys: 'error' } as const]) {
    for (const extra of extras) {
      const outcome = (Book: any) => {
        const { value, issues } = tryHydrate(
          Book,
          { author: { ...name, ...extra }, publisher: { ...name, ...extra } },
          options,
        );
        return [toJsonLd(value!), issues];
      };
      const Hot = classes();
      for (let n = 0; n < 300; n++) hydrate(Hot, { author: name, publisher: name });
      expect(outcome(Hot)).toEqual(outcome(classes()));
    }
  }
});
