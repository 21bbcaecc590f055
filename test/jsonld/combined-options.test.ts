import { Transform } from 'class-transformer';
import { hydrate, hydrateAll, modelOf, toJsonLd, toRecord, tryHydrate } from 'entity-ld';
import { fromJsonLd } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, make, publishedWith } from '../support/classes.js';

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
