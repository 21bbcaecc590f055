import { Transform } from 'class-transformer';
import {
  hydrate,
  hydrateAll,
  ItemProp,
  modelOf,
  renderMicrodata,
  SchemaType,
  toJsonLd,
  toRecord,
  tryHydrate,
} from 'entity-ld';
import { readHtml } from 'entity-ld/html';
import { fromJsonLd } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';

describe('the currency of a price in minor units', () => {
  const offer = (currency: object, Base?: any) =>
    entityClass('Offer', 'Offer', { price: { minorUnits: 'currency' }, currency }, {}, Base);

  class Row {
    declare currencyCode?: string;
    get currency() {
      return this.currencyCode ?? 'EUR';
    }
  }

  test.each([{ property: 'priceCurrency' }, { unpublished: true }])(
    'may be a getter over a row’s column: %j',
    (field) => {
      expect(toJsonLd({ price: 100, currency_code: 'JPY' }, { as: offer(field, Row) }).price).toBe('100');
    },
  );

  test('may come from `format`', () => {
    const as = offer({ property: 'priceCurrency', format: ({ code }: any) => code });
    expect(toJsonLd({ price: 100, currency: { code: 'JPY' } }, { as }).price).toBe('100');
  });

  test('may be a list beside the prices, though nothing declares it one', () => {
    const Product = entityClass('Product', 'Product', {
      prices: { property: 'offers[].price', minorUnits: 'currencies' },
      currencies: { property: 'offers[].priceCurrency' },
    });
    expect(toJsonLd(make(Product, { prices: [100, 200], currencies: ['EUR', 'JPY'] })).offers).toEqual([
      { '@type': 'Offer', price: '1.00', priceCurrency: 'EUR' },
      { '@type': 'Offer', price: '200', priceCurrency: 'JPY' },
    ]);
  });
});

test('a price comes back from the nodes of a graph, which have no context of their own', () => {
  const Offer = entityClass('Offer', 'Offer', { price: { minorUnits: 2 } });
  const nodes = toJsonLd([{ price: 2000 }], { as: Offer })['@graph']!;
  expect(hydrateAll<any>(Offer, nodes)[0].price).toBe(2000);
  expect(hydrate<any>(Offer, { price: '2000.00' }).price).toBe(2000);
});

test('a list of translations keeps its languages on the way back', () => {
  const Recipe = entityClass(
    'Recipe',
    'Recipe',
    {
      steps: { property: 'recipeInstructions[].text', translated: true },
      keywords: { translated: true, many: true },
    },
    { nested: { 'recipeInstructions[]': 'HowToStep' } },
  );
  const row = {
    steps: [{ en: 'Mix', fi: 'Sekoita' }, { en: 'Bake' }],
    keywords: [{ en: 'cake' }, { fi: 'kakku' }],
  };
  expect({ ...hydrate(Recipe, toJsonLd(row, { as: Recipe })) }).toEqual(row);
});

describe('`when`', () => {
  const firm = (when: (firm: any) => unknown) =>
    entityClass(
      'Firm',
      'Organization',
      { names: { property: 'employee[].name' }, zips: { property: 'employee[].address.postalCode' } },
      { nested: { 'employee[].address': { when } } },
    );
  const row = { names: ['Ann'], zips: ['W1'], is_hidden: true };
  const employee = [{ '@type': 'Person', name: 'Ann' }];

  test('sees a row’s columns under [] too', () => {
    expect(toJsonLd(row, { as: firm(({ isHidden }) => !isHidden) }).employee).toEqual(employee);
  });

  test('is refused where it gives a promise, which would always pass', () => {
    const { document, issues } = publishedWith(row, { as: firm(() => Promise.resolve(false)) });
    expect(document.employee).toEqual(employee);
    expect(issues).toEqual([expect.stringMatching(/^error .*`when` gave a promise/)]);
  });
});

test('a gap in a list of prices does not shift them against their currencies', () => {
  const as = entityClass('Product', 'Product', {
    prices: { property: 'offers[].price', minorUnits: 'currencies' },
    currencies: { unpublished: true, many: true },
  });
  expect(toJsonLd({ prices: [null, 100], currencies: ['EUR', 'JPY'] }, { as }).offers).toEqual([
    { '@type': 'Offer', price: '100' },
  ]);
});

test('a @Transform for output cannot divide a price before minorUnits does', () => {
  const offer = (options: object) => {
    const Offer = entityClass('Offer', 'Offer', { price: { minorUnits: 2 } });
    Transform(({ value }) => value / 100, options)(Offer.prototype, 'price');
    return Offer;
  };
  expect(() => modelOf(offer({ toPlainOnly: true }))).toThrow(
    'Offer.price: Its @Transform changes the number',
  );
  expect(toJsonLd(make(offer({ toClassOnly: true }), { price: 2000 })).price).toBe('20.00');
});

test('a translated address is resolved as any other', () => {
  const as = entityClass('Page', 'WebPage', { url: { translated: true } });
  const options = { as, language: 'fi', baseUrl: 'https://a.example' };
  expect(toJsonLd({ url: { en: '/mug', fi: '/muki' } }, options).url).toBe('https://a.example/muki');
});

test('the default of an @ItemType field does not overrule the type that was read', () => {
  class Row {
    kind = 'film';
  }
  const map = { novel: 'Book', poems: 'Book', film: 'Movie' };
  const Work = entityClass('Work', 'CreativeWork', { kind: { property: '@type', map } }, {}, Row);
  expect(toJsonLd(hydrate(Work, { '@context': 'https://schema.org', '@type': 'Book' }))['@type']).toBe(
    'Book',
  );
});

describe('`through`', () => {
  test('does not take a node of JSON-LD for a join row, though it has a property of that name', () => {
    const type = entityClass('Topic', 'CreativeWork', { name: {}, genre: {} });
    const Article = entityClass('Article', 'Article', {
      links: { property: 'about', type, many: true, through: 'genre' },
    });
    const document = toJsonLd({ links: [{ genre: { name: 'Jazz', genre: 'Music' } }] }, { as: Article });
    expect(toJsonLd(hydrate(Article, document))).toEqual(document);
    expect(toJsonLd(fromJsonLd(JSON.stringify(document)).find(Article)!)).toEqual(document);
  });

  test('drops nothing from among the rows in silence', () => {
    const Article = entityClass('Article', 'Article', { keywords: { many: true, through: 'name' } });
    expect(tryHydrate(Article, { keywords: [{ name: 'jazz' }, null, 'free jazz'] }).issues).toMatchObject([
      { path: ['keywords', 2], message: 'Expected a row with "name", but got "free jazz".' },
    ]);
  });
});

test('a column that two fields read is stored from whichever has a value', () => {
  const Book = entityClass('Book', 'Book', { name: {}, headline: { from: 'name' } });
  expect(toRecord(make(Book, { headline: 'Emma' }))).toEqual({ name: 'Emma' });
  expect(toRecord(make(Book, { name: 'Emma', headline: 'Other' }))).toEqual({ name: 'Emma' });
});

describe('lists under one [] stay side by side', () => {
  test('when the rows of a join are folded', () => {
    const Lamp = entityClass('Lamp', 'Product', {
      price: { property: 'offers[].price', type: 'Decimal' },
      currency: { property: 'offers[].priceCurrency', many: true },
    });
    const pairs = [
      ['5', 'EUR'],
      ['5', 'USD'],
      ['6', null],
      ['7', 'EUR'],
    ];
    const rows = [...pairs, pairs[0]!, [null, null]].map(([price, currency]) => ({ id: 1, price, currency }));
    const [lamp] = hydrateAll<any>(Lamp, rows, { groupBy: 'id' });
    const offers = toJsonLd(lamp).offers as any[];
    expect(offers.map(({ price, priceCurrency = null }) => [price, priceCurrency])).toEqual(pairs);
  });

  test('where a join table’s row is null', () => {
    const props = {
      bodies: { property: 'review[].reviewBody' },
      writers: { property: 'review[].author.name', many: true, through: 'name' },
    };
    const Lamp = entityClass('Lamp', 'Product', props, { nested: { 'review[].author': 'Person' } });
    const row = { bodies: ['a', 'b'], writers: [null, { name: 'Bo' }] };
    const { document, issues } = publishedWith(row, { as: Lamp });
    expect([document.review.map(({ author }: any) => author?.name), issues]).toEqual([[undefined, 'Bo'], []]);
  });
});

test('a translated address is resolved and checked, with or without its tag', () => {
  const Firm = entityClass('Firm', 'Organization', { logo: { translated: true } });
  const publish = (language?: string) =>
    publishedWith(
      { logo: { en: '/l.png', fi: 'N/A' } },
      { as: Firm, baseUrl: 'https://a.example', language },
    );
  expect(publish().document.logo).toEqual([{ '@value': 'https://a.example/l.png', '@language': 'en' }]);
  expect(publish('en').document.logo).toBe('https://a.example/l.png');
  expect(publish('fi')).toEqual({
    document: { '@type': 'Organization' },
    issues: [expect.stringContaining('invalid-url')],
  });
});

test('a field of several places is read back from whichever is there', () => {
  const props = {
    early: { property: 'offers[a].price' },
    late: { property: 'offers[b].price' },
    currency: { property: ['offers[a].priceCurrency', 'offers[b].priceCurrency'] },
  };
  const constants = { 'offers[a].name': 'Early', 'offers[b].name': 'Late' };
  const Show = entityClass('Show', 'Event', props, { constants });
  const row = { late: 5, currency: 'EUR' };
  expect({ ...hydrate(Show, toJsonLd(row, { as: Show })) }).toEqual(row);
});

test('in a table of several classes, each row goes by the columns that have values', () => {
  const Person = entityClass('Person', 'Person', { name: {}, givenName: {}, familyName: {} });
  const Firm = entityClass('Firm', 'Organization', { name: {}, legalName: {} });
  const nulls = { name: 'A', givenName: null, familyName: null, legalName: null };
  const rows = [
    { ...nulls, givenName: 'A' },
    { ...nulls, legalName: 'A Ltd' },
    { ...nulls, familyName: 'B' },
  ];
  const graph = toJsonLd(rows, { as: [Person, Firm] })['@graph']!;
  expect(graph.map((node) => node['@type'])).toEqual(['Person', 'Organization', 'Person']);
});

describe('a class whose getter reads columns without annotations', () => {
  @SchemaType('Person')
  class Writer {
    first!: string;
    last!: string;

    @ItemProp() get name() {
      return `${this.first} ${this.last}`;
    }
  }
  const Book = entityClass('Book', 'Book', { author: { type: Writer, prefix: 'by_' } });

  test('is built from a join’s columns', () => {
    expect(toJsonLd({ by_first: 'Ada', by_last: 'King' }, { as: Book }).author).toEqual({
      '@type': 'Person',
      name: 'Ada King',
    });
  });

  test('is left out where they are all null', () => {
    const author = { first: null, last: null };
    const books = [make(Book, { author: make(Writer, author) }), hydrate(Book, { author }), { author }];
    for (const book of books) expect(publishedWith(book, { as: Book }).document).toEqual({ '@type': 'Book' });
  });
});

test.each([NaN, Infinity])('an id of %s is left out with a warning', (id) => {
  const ByField = entityClass('User', 'Person', { id: { property: '@id' }, name: {} });
  const ByFunction = entityClass('User', 'Person', { name: {} }, { id: (user: any) => user.id });
  for (const User of [ByField, ByFunction]) {
    const user = make(User, { id, name: 'Ann' });
    expect(toJsonLd(user)).not.toHaveProperty('@id');
    expect(publishedWith(user).issues).toEqual([
      expect.stringMatching(`^warning invalid-id .*${id} is no key`),
    ]);
  }
});

test('a whole number of any size is a foreign key', () => {
  const User = entityClass('User', 'Person', { name: {} }, { id: (user: any) => `/u/${BigInt(user.id)}` });
  const Book = entityClass('Book', 'Book', { author: { type: User } });
  expect(toJsonLd(make(Book, { author: 1e21 })).author).toEqual({ '@id': `/u/${10n ** 21n}` });
});

describe('an id function', () => {
  const idBy = (id: (user: any) => string, row: object) =>
    toJsonLd(row, { as: entityClass('User', 'Person', { name: {} }, { id }) })['@id'];

  test('gives no id where a missing key is printed beside other letters, or as NaN', () => {
    expect(idBy((user) => `#user_${user.id}`, { name: 'A' })).toBeUndefined();
    expect(idBy((user) => `/u${user.id}`, { id: null, name: 'A' })).toBeUndefined();
    expect(idBy((user) => `/u/${user.id + 1}`, { name: 'A' })).toBeUndefined();
    expect(idBy((user) => `/u/${user.nick ?? user.slug}`, { nick: null, slug: 'annulled' })).toBe(
      '/u/annulled',
    );
  });

  test('that does without a column of a relation that is not loaded gets a warning', () => {
    const User = entityClass(
      'User',
      'Person',
      { name: {} },
      { id: (user: any) => `/u/${user.slug ?? user.id}` },
    );
    const { document, issues } = publishedWith({ value: 7 }, { as: holderOf({ type: User }) });
    expect(document.value).toEqual({ '@id': '/u/7' });
    expect(issues).toEqual([expect.stringMatching(/^warning partial-id value: .*"slug"/)]);
  });
});

test('without `locals`, a function keeps its own optional parameter, and one that needs them gets none', () => {
  const id = (offer: any, base = 'https://a.example') => `${base}/o/${offer.id}`;
  const props = {
    price: { format: (price: number, _: unknown, digits?: number) => price.toFixed(digits ?? 2) },
    name: { format: (name: string, _: unknown, { suffix = '' }) => name + suffix },
  };
  const row = { id: 1, price: 19.99, name: 'Sale' };
  expect(toJsonLd(row, { as: entityClass('Offer', 'Offer', props, { id }) })).toMatchObject({
    '@id': 'https://a.example/o/1',
    price: '19.99',
    name: 'Sale',
  });
});

test('a record in another currency than the class’s constant gets a warning', () => {
  const constants = { 'offers.priceCurrency': 'EUR' };
  const Lamp = entityClass('Lamp', 'Product', { price: { property: 'offers.price' } }, { constants });
  const issuesFor = (priceCurrency: string) =>
    tryHydrate(Lamp, { offers: { price: 1900, priceCurrency } }).issues;
  expect(issuesFor('JPY')).toMatchObject([
    { code: 'other-constant', severity: 'warning', path: ['offers', 'priceCurrency'] },
  ]);
  expect(issuesFor('eur')).toEqual([]);
  const page = fromJsonLd({
    '@context': 'https://schema.org',
    '@type': 'Product',
    offers: { price: 1, priceCurrency: 'JPY' },
  });
  page.find(Lamp);
  expect(page.issues).toMatchObject([{ code: 'other-constant' }]);
});

test('a list column that is still text is a list in an instance, as in a row', () => {
  const Book = entityClass('Book', 'Book', { keywords: { many: true }, image: { type: 'URL', many: true } });
  const row = { keywords: '["a","b"]', image: '{/a.png,/b.png}' };
  expect(toJsonLd(make(Book, row))).toMatchObject({ keywords: ['a', 'b'], image: ['/a.png', '/b.png'] });
  expect(toJsonLd(make(Book, { keywords: '[draft]' })).keywords).toEqual(['[draft]']);
});

test('an unpublished address keeps text that would not be published', () => {
  const Member = entityClass('Member', 'Person', { site: { unpublished: true, type: 'URL' } });
  expect(toRecord(hydrate(Member, { site: 'www.a.com' }))).toEqual({ site: 'www.a.com' });
});

test('an ordered list whose values are all left out is not published as empty', () => {
  const Holder = holderOf({ type: entityClass('Person', 'Person', { name: {} }) });
  expect(toJsonLd(make(Holder, { value: { '@list': ['Ann Lee'] } }), { onIssue() {} })).not.toHaveProperty(
    'value',
  );
});

test('a reference that microdata states as a link is read back as an id, and a name as a name', () => {
  const User = entityClass('User', 'Person', { name: {} }, { id: (user: any) => `/u/${user.id}` });
  const Book = entityClass('Book', 'Book', { author: { type: User, reference: true } });
  const html = renderMicrodata(make(Book, { author: make(User, { id: 1 }) }));
  expect(toJsonLd(readHtml(html).find(Book)!).author).toEqual({ '@id': '/u/1' });
  expect(
    readHtml(html.replace('link', 'meta').replace('href="/u/1"', 'content="Ann"')).find<any>(Book).author
      .name,
  ).toBe('Ann');
});
