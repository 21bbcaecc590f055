import {
  hydrate,
  ItemProp,
  ItemType,
  renderMicrodata,
  SchemaType,
  stringifyJsonLd,
  toJsonLd,
  toRecord,
  Unpublished,
} from 'entity-ld';
import { fromJsonLd } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { Product, productRow } from '../support/product.js';

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const fromPage = (Class: any, document: object): any => fromJsonLd(JSON.stringify(document)).find(Class);

describe('a product with every option', () => {
  const product = hydrate(Product, productRow());
  const options = { groups: ['detail'], language: 'fi', baseUrl: 'https://shop.example' };

  test('gives the right JSON-LD, from the entity and from the row', () => {
    expect(toJsonLd(product, options)).toStrictEqual({
      '@context': 'https://schema.org',
      '@type': ['Product', 'Book'],
      '@id': 'https://shop.example/p/B1',
      sku: 'B1',
      mpn: 'B1',
      name: 'Kirja',
      description: 'Long',
      offers: {
        '@type': 'Offer',
        '@id': 'https://shop.example/p/B1#offer',
        price: '19.99',
        priceCurrency: 'EUR',
        itemCondition: 'https://schema.org/NewCondition',
      },
      additionalProperty: [{ '@type': 'PropertyValue', value: 'Matt', name: 'Finish' }],
      aggregateRating: { '@type': 'AggregateRating', ratingValue: 4.5, ratingCount: 2 },
      category: [{ '@type': 'CategoryCode', name: 'Novels' }],
    });
    expect(toJsonLd(productRow(), { ...options, as: Product })).toEqual(toJsonLd(product, options));
  });

  test.each([options, { baseUrl: options.baseUrl }])(
    'states the same facts in microdata with %o',
    async (given) => {
      expect(await microdataFacts(renderMicrodata(product, given))).toEqual(
        await jsonLdFacts(toJsonLd(product, given)),
      );
    },
  );

  test('leaves out each node that has nothing to say', () => {
    const row = { ...productRow(), kind: null, price_cents: null, finish: ' ', votes: 0, links: [] };
    expect(toJsonLd(row, { as: Product })).toStrictEqual({
      '@context': 'https://schema.org',
      '@type': 'Product',
      '@id': '/p/B1',
      sku: 'B1',
      mpn: 'B1',
      name: [
        { '@value': 'Book', '@language': 'en' },
        { '@value': 'Kirja', '@language': 'fi' },
      ],
    });
  });

  test('comes back whole from its record', () => {
    expect(toRecord(product)).toMatchObject({ priceCents: 1999, links: [{ position: 1 }] });
    expect(hydrate(Product, throughJson(toRecord(product)))).toStrictEqual(product);
  });

  test.each([
    ['its JSON-LD', (document: object) => hydrate(Product, document)],
    ['a page', (document: object) => fromPage(Product, document)],
  ])('comes back in the application’s own terms from %s', (_, read) => {
    const links = [{ category: { name: 'Novels' } }];
    expect({ ...read(toJsonLd(product, { groups: ['detail'] })) }).toEqual({ ...product, links });
  });
});

describe('@ItemType', () => {
  const Item = entityClass(
    'Item',
    'Product',
    {
      kind: { property: '@type', map: { 1: ['Product', 'Book'], 2: 'Product', 3: null } },
      isbn: {},
      name: {},
    },
    { constants: { bookFormat: 'Paperback' } },
  );

  test('a property that the row’s type lacks is left out, with a warning', () => {
    const { document, issues } = publishedWith(make(Item, { kind: 2, isbn: '1', name: 'Lamp' }));
    expect(document).toEqual({ '@type': 'Product', name: 'Lamp' });
    expect(issues).toEqual([
      'warning misplaced-property : "isbn" is no property of Product, so it is left out.',
    ]);
  });

  test('so is it where the field has no value, and the class’s own type holds', () => {
    for (const kind of [3, null])
      expect(publishedWith(make(Item, { kind, isbn: '1' })).document).toEqual({ '@type': 'Product' });
  });

  test('a value that is not in the map is refused', () => {
    expect(() => toJsonLd(make(Item, { kind: 9 }))).toThrow('Item.kind. Expected one of 1, 2, 3, but got 9.');
  });

  test('without a map the field names the type', () => {
    @SchemaType('LocalBusiness')
    class Shop {
      @ItemType() kind?: string;
      @ItemProp() name = 'A';
    }
    expect(toJsonLd({ kind: 'https://schema.org/Bakery' }, { as: Shop })['@type']).toBe('Bakery');
    expect(hydrate(Shop, { '@context': 'https://schema.org', '@type': 'Bakery' }).kind).toBe('Bakery');
    expect(() => toJsonLd({ kind: 'Bakry' }, { as: Shop })).toThrow('Did you mean "Bakery"?');
  });
});

describe('labels', () => {
  const Customer = entityClass('Customer', 'Person', {
    billingZip: { property: 'address[billing].postalCode' },
    shippingZip: { property: 'address[shipping].postalCode' },
    billingTown: { property: 'address[billing].addressLocality' },
  });
  const both = { billingZip: '1', shippingZip: '2', billingTown: 'Bath' };

  test('keep the nodes of one property apart, as a list in field order', () => {
    expect(toJsonLd(both, { as: Customer }).address).toEqual([
      { '@type': 'PostalAddress', postalCode: '1', addressLocality: 'Bath' },
      { '@type': 'PostalAddress', postalCode: '2' },
    ]);
    expect(toJsonLd({ shippingZip: '2' }, { as: Customer }).address).toHaveLength(1);
  });

  test('are read back by position, and never guessed', () => {
    expect({ ...hydrate<any>(Customer, toJsonLd(both, { as: Customer })) }).toEqual(both);
    const page = fromJsonLd(toJsonLd({ shippingZip: '2' }, { as: Customer }));
    expect({ ...page.find<any>(Customer) }).toEqual({});
    expect(page.issues[0]).toMatchObject({ code: 'ambiguous', severity: 'warning' });
  });

  test('are read back by their constants, in any order', () => {
    const Lamp = entityClass(
      'Lamp',
      'Product',
      { a: { property: 'additionalProperty[a].value' }, b: { property: 'additionalProperty[b].value' } },
      { constants: { 'additionalProperty[a].name': 'A', 'additionalProperty[b].name': 'B' } },
    );
    const additionalProperty = [
      { name: 'B', value: 'y' },
      { name: 'C', value: 'z' },
    ];
    expect({ ...hydrate<any>(Lamp, { additionalProperty }) }).toEqual({ b: 'y' });
  });
});

describe('[] in a path', () => {
  const Dish = entityClass(
    'Dish',
    'Recipe',
    { steps: { property: 'recipeInstructions[].text' }, photos: { property: 'recipeInstructions[].image' } },
    { nested: { 'recipeInstructions[]': 'HowToStep' } },
  );
  const row = { steps: ['Mix', 'Bake'], photos: [null, 'https://a.example/2.png'] };

  test('makes a node for each element, with lists side by side', () => {
    expect(toJsonLd(row, { as: Dish }).recipeInstructions).toEqual([
      { '@type': 'HowToStep', text: 'Mix' },
      { '@type': 'HowToStep', text: 'Bake', image: 'https://a.example/2.png' },
    ]);
  });

  test('keeps the gaps of such lists, in a record and from JSON-LD', () => {
    expect(toRecord(hydrate(Dish, row))).toEqual(row);
    expect({ ...hydrate<any>(Dish, toJsonLd(row, { as: Dish })) }).toEqual(row);
  });

  test('warns of lists that differ in length', () => {
    expect(publishedWith(make(Dish, { ...row, steps: ['Mix'] })).issues[0]).toMatch('warning uneven-lists');
  });

  test('repeats a single value and a constant in each node', () => {
    const Lamp = entityClass(
      'Lamp',
      'Product',
      {
        prices: { property: 'offers[].price', minorUnits: 'currency' },
        currency: { property: 'offers[].priceCurrency' },
      },
      { constants: { 'offers[].availability': 'InStock' } },
    );
    const offer = { '@type': 'Offer', priceCurrency: 'EUR', availability: 'https://schema.org/InStock' };
    const document = toJsonLd(make(Lamp, { prices: [100, null, 250], currency: 'EUR' }));
    expect(document.offers).toEqual([
      { ...offer, price: '1.00' },
      { ...offer, price: '2.50' },
    ]);
    expect({ ...hydrate<any>(Lamp, document) }).toEqual({ prices: [100, 250], currency: 'EUR' });
  });
});

test('a lone price that stands in every node of a list is restated once', () => {
  const Lamp = entityClass('Lamp', 'Product', {
    codes: { property: 'offers[].sku', many: true },
    cents: { property: 'offers[].price', minorUnits: 2, many: false },
  });
  const lamp = make(Lamp, { codes: ['a', 'b'], cents: 2000 });
  expect(JSON.parse(stringifyJsonLd(lamp)).offers).toMatchObject([{ price: '20.00' }, { price: '20.00' }]);
  expect(renderMicrodata(lamp)).toContain('content="20.00"');
});

describe('unit', () => {
  const Film = entityClass('Film', 'Movie', {
    length: { property: 'duration', unit: 'minutes' },
    created: { property: 'dateCreated', unit: 'seconds' },
  });

  test('publishes a duration or an instant, and the field keeps its number', () => {
    const film = hydrate<any>(Film, { length: '86', created: 1_700_000_000 });
    const document = toJsonLd(film);
    expect(document).toMatchObject({ duration: 'PT1H26M', dateCreated: '2023-11-14T22:13:20.000Z' });
    expect(toRecord(film)).toEqual({ length: 86, created: 1_700_000_000 });
    expect([hydrate(Film, document), fromPage(Film, document)]).toEqual([film, film]);
  });

  test.each([
    [{ property: 'birthDate' }, '1990-05-17'],
    [{ property: 'birthDate', type: 'DateTime' }, '1990-05-17T00:00:00.000Z'],
    [{ property: 'birthDate', dateOnly: false }, '1990-05-17T00:00:00.000Z'],
    [{ property: 'memberOf.startDate', type: 'Date' }, '1990-05-17'],
    [{ property: 'memberOf.startDate', dateOnly: true }, '1990-05-17'],
  ] as const)('with %o it is %s, and comes back', (options, published) => {
    const nested = options.property === 'birthDate' ? {} : { memberOf: 'OrganizationRole' as const };
    const Person = entityClass('Person', 'Person', { at: { ...options, unit: 'seconds' } }, { nested });
    const row = { at: Date.UTC(1990, 4, 17) / 1000 };
    const document: any = toJsonLd(row, { as: Person });
    expect(document.birthDate ?? document.memberOf.startDate).toBe(published);
    expect({ ...hydrate(Person, document) }).toEqual(row);
  });
});

describe('minorUnits', () => {
  const Offer = entityClass('Offer', 'Offer', { price: { minorUnits: 'priceCurrency' }, priceCurrency: {} });

  test.each([
    [1999, 'EUR', '19.99'],
    [5, 'usd', '0.05'],
    [1999, 'JPY', '1999'],
    [1999, 'KWD', '1.999'],
    [0, 'HUF', '0.00'],
  ])('%i in %s is %s, and comes back', (price, priceCurrency, published) => {
    const document = toJsonLd({ price, priceCurrency }, { as: Offer });
    expect(document.price).toBe(published);
    expect([hydrate<any>(Offer, document).price, fromPage(Offer, document).price]).toEqual([price, price]);
  });

  test('a stored record that is tagged with its type is no JSON-LD', () => {
    expect(hydrate<any>(Offer, { '@type': 'Offer', price: 1999, priceCurrency: 'EUR' }).price).toBe(1999);
  });

  test.each([
    [{ type: BigInt }, 9007199254740993n],
    [{ type: String }, '9007199254740993'],
  ])('keeps every digit with %o', (options, value) => {
    const Holder = holderOf({ minorUnits: 2, ...options });
    expect(hydrate<any>(Holder, { value: '9007199254740993' }).value).toBe(value);
    expect(toJsonLd(make(Holder, { value })).value).toBe('90071992547409.93');
  });

  test.each([
    [{ price: 1, priceCurrency: 'EURO' }, '"EURO" is no currency code'],
    [{ price: 1, priceCurrency: null }, 'priceCurrency names no currency'],
    [{ price: 19.99, priceCurrency: 'EUR' }, /19\.99.*it has a fraction/],
  ])('%o is an issue that names the value', (row, message) => {
    expect(() => toJsonLd(make(Offer, row))).toThrow(message);
    expect(() => toJsonLd(row, { as: Offer })).toThrow(message);
  });
});

describe('through', () => {
  const Tag = entityClass(
    'Tag',
    'Thing',
    { id: { unpublished: true }, name: {} },
    { id: (tag: any) => `/t/${tag.id}` },
  );
  const Post = entityClass('Post', 'Article', {
    links: { property: 'about', type: Tag, many: true, through: 'tag', prefix: 'tag_' },
  });
  const about = [{ '@type': 'Thing', '@id': '/t/2', name: 'A' }];

  test('takes entities of the join table, its rows, their JSON and a join’s columns', () => {
    class PostTag {}
    const rows = [{ id: 9, tag: { id: 2, name: 'A' } }];
    const link = make(PostTag, { id: 9, tag: make(Tag, { id: 2, name: 'A' }) });
    expect(toJsonLd(make(Post, { links: [link, make(PostTag, { id: 8 })] })).about).toEqual(about);
    for (const row of [{ links: rows }, { links: JSON.stringify(rows) }, { tag_id: 2, tag_name: 'A' }])
      expect(toJsonLd(row, { as: Post }).about).toEqual(about);
  });

  test('never takes a row for what it leads to', () => {
    const { document, issues } = publishedWith({ links: [{ id: 9, tagId: 2 }] }, { as: Post });
    expect(document).toEqual({ '@type': 'Article' });
    expect(issues).toEqual([
      'warning unrelated-record links[0]: The row has no "tag" to go through, only "id" and "tagId".',
    ]);
  });
});

describe('translated', () => {
  const Page = entityClass('Page', 'Thing', { name: { translated: true } });
  const name = { en: 'Mug', fi: 'Muki', pt_BR: 'Caneca', de: null };

  test.each([
    ['fi-FI', 'Muki'],
    ['PT', 'Caneca'],
    [['de', 'sv', 'fi'], 'Muki'],
    [['sv', '*'], 'Mug'],
  ])('for %j gives %s, from an object, a Map or a JSON column', (language, text) => {
    for (const held of [name, new Map(Object.entries(name)), JSON.stringify(name)]) {
      expect(toJsonLd(make(Page, { name: held }), { language }).name).toBe(text);
      expect(toJsonLd({ name: held }, { language, as: Page }).name).toBe(text);
    }
  });

  test('a field whose default is a Map stays one', () => {
    @SchemaType('Thing')
    class Label {
      @ItemProp({ translated: true }) name = new Map<string, string>();
      @Unpublished() id?: number;
    }
    const label = hydrate(Label, { name: { en: 'Mug' } });
    expect([label.name, toRecord(label).name]).toEqual([new Map([['en', 'Mug']]), { en: 'Mug' }]);
  });

  test('a bad tag is an issue that names it, and costs no other text', () => {
    const page = { name: { english: 'Mug', fi: 'Muki' } };
    expect(() => hydrate(Page, page)).toThrow('"english" is no language tag');
    for (const { document, issues } of [publishedWith(make(Page, page)), publishedWith(page, { as: Page })]) {
      expect(document.name).toEqual([{ '@value': 'Muki', '@language': 'fi' }]);
      expect(issues).toEqual([expect.stringMatching(/^error.*"english" is no language tag/)]);
    }
    expect(() => toJsonLd(make(Page, { name }), { language: 'en;q=0.9' })).toThrow('"en;q=0.9"');
  });
});
