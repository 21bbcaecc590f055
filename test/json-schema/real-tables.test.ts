import * as v from 'class-validator';
import { defineSchemaType, hydrate, toJsonLd, toRecord, tryHydrate } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { compileValidator, validate } from 'entity-ld/validate';
import { describe, expect, test } from 'vitest';
import { entityClass, make } from '../support/classes.js';
import { Product, productRow } from '../support/product.js';
import { componentJudgeOf, documentWith, faultsOf, judgeOf, TARGETS, variantsOf } from './judges.js';

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

function constrained(
  type: string,
  props: object,
  rules: Record<string, PropertyDecorator[]>,
  options = {},
): any {
  class Subject {}
  for (const [field, decorators] of Object.entries(rules))
    for (const decorate of decorators) decorate(Subject.prototype, field);
  return defineSchemaType(Subject, { type, props, ...options } as any);
}

interface Case {
  Class: any;
  /** Valid entities' values. */
  values: object[];
  options?: object;
  /** Changes to what is written for the first of them, which its schema refuses. */
  jsonld?: object[];
  record?: object[];
}

const Tag = entityClass('Tag', 'Thing', { name: { required: true } });
const Brand = entityClass(
  'Lamp',
  'Product',
  { brand: { property: 'brand.name' } },
  { nested: { brand: { type: 'Brand', id: () => '#b' } } },
);
const Typed = entityClass('Typed', 'Organization', { kind: { property: '@type' }, name: {} });
const Bakery = entityClass('Bakery', 'Bakery', { servesCuisine: { required: true } });
const product = { ...hydrate(Product, productRow()) };
const offer = { '@type': 'Offer', price: '1.00', itemCondition: 'https://schema.org/NewCondition' };
const finish = { '@type': 'PropertyValue', name: 'Finish', value: 'Matt' };
const postal = (postalCode: string) => ({ '@type': 'PostalAddress', postalCode });

const NS = 'https://parts.example/ns#';
const Gear = entityClass('Gear', 'Gear', { teeth: { type: Number } }, { vocabulary: NS });
defineSchemaType(class SpurGear extends Gear {}, { type: `${NS}SpurGear` });
const part = (position: number) => ({
  from: 'full_name',
  parse: (name: string) => name.split(' ')[position],
});

const CASES: Record<string, Case> = {
  'a subtype within the class’s own vocabulary': {
    Class: entityClass('Box', 'Box', { part: { type: [Gear, Bakery] } }, { vocabulary: NS }),
    values: [{ part: hydrate(Gear, { '@type': 'SpurGear', teeth: 8 }) }],
    jsonld: [{ [`${NS}part`]: { '@type': `${NS}Box` } }],
    record: [{ part: { '@type': `${NS}Box` } }],
  },
  'every option at once': {
    Class: Product,
    values: [
      product,
      { code: 'a', kind: null, currency: 'EUR', votes: 0, stars: 1, links: [], title: { und: 'a' } },
    ],
    jsonld: [
      { description: 'Long' },
      { '@type': 'Book' },
      { mpn: 7 },
      { name: { fi: 'Kirja' } },
      { name: [{ '@value': 'Kirja' }] },
      { offers: { ...offer, itemCondition: undefined } },
      { offers: { ...offer, itemCondition: 'https://schema.org/UsedCondition' } },
      { offers: { ...offer, price: 1999 } },
      { offers: { ...offer, price: undefined, priceCurrency: 'EUR' } },
      { additionalProperty: finish },
      { additionalProperty: [finish, finish] },
      { additionalProperty: [{ ...finish, name: 'Weight' }] },
      { additionalProperty: [{ ...finish, value: undefined }] },
      { category: [{ position: 1, category: { name: 'Novels' } }] },
    ],
    record: [
      { kind: 'Book' },
      { priceCents: 19.99 },
      { title: 'Kirja' },
      { title: { fi: 7 } },
      { links: [{ category: { title: 'a' } }] },
    ],
  },
  'groups and a language': {
    Class: Product,
    options: { groups: ['detail'], language: 'fi' },
    values: [product],
    jsonld: [{ name: [{ '@value': 'Kirja', '@language': 'fi' }] }, { name: ['Kirja'] }],
  },
  'constants that are lists, nodes and relative addresses': {
    Class: entityClass(
      'Page',
      'Book',
      { name: {} },
      {
        constants: {
          keywords: ['a', 'b'],
          url: '/about',
          isAccessibleForFree: true,
          publisher: { '@type': 'Organization', name: 'Lark' },
          sponsor: { '@type': 'Organization', '@id': '#s', name: 'S' },
          funder: { '@type': 'Organization', '@id': '#s', name: 'S' },
        },
      },
    ),
    options: { baseUrl: 'https://shop.example', booleans: 'schema' },
    values: [{ name: 'a' }, { name: null }],
    jsonld: [
      { keywords: ['a'] },
      { url: undefined },
      { isAccessibleForFree: true },
      { publisher: { '@type': 'Organization', name: 'X' } },
    ],
    record: [{ keywords: ['a', 'b'] }],
  },
  'a dotted node that two entities share by its id': {
    Class: entityClass('List', 'Person', { owns: { type: Brand, many: true } }),
    values: [{ owns: [make(Brand, { brand: 'Lark' }), make(Brand, { brand: 'Lark' })] }],
  },
  'required fields under `when`, and a required qualifier': {
    Class: entityClass(
      'Lamp',
      'Product',
      {
        stars: { property: 'aggregateRating.ratingValue', type: Number, required: true },
        price: { property: 'offers.price', type: 'Decimal' },
        currency: { property: 'offers.priceCurrency', required: true },
      },
      { nested: { aggregateRating: { when: (lamp: any) => lamp.stars > 0 } } },
    ),
    values: [
      { stars: 0, currency: 'EUR' },
      { stars: 1, price: '1', currency: 'EUR' },
    ],
    jsonld: [
      { offers: { '@type': 'Offer', price: '1' } },
      { aggregateRating: { '@type': 'AggregateRating' } },
    ],
  },
  'a required property that only some of the mapped types have': {
    Class: entityClass('Item', 'Product', {
      kind: { property: '@type', required: true, map: { book: 'Book', lamp: 'Product' } },
      isbn: { required: true },
      name: { required: true },
    }),
    values: [
      { kind: 'lamp', isbn: '1', name: 'a' },
      { kind: 'book', isbn: '1', name: 'a' },
    ],
    jsonld: [{ name: undefined }, { '@type': 'Car' }],
  },
  'a type without a map, in a union with a class of that type': {
    Class: entityClass('Post', 'Article', { author: { type: [Typed, Bakery], many: true } }),
    values: [
      {
        author: [
          make(Typed, { kind: 'Bakery', name: 'a' }),
          make(Typed, { kind: 'Person', name: 'b' }),
          make(Bakery, { servesCuisine: 'rye' }),
        ],
      },
    ],
    jsonld: [{ author: [{ '@type': 'Bakry', name: 'a' }] }],
  },
  labels: {
    Class: entityClass('Customer', 'Person', {
      billing: { property: 'address[billing].postalCode', required: true },
      town: { property: 'address[shipping].addressLocality' },
    }),
    values: [{ billing: '1', town: 'Bath' }, { billing: '1' }],
    jsonld: [
      { address: undefined },
      { address: postal('1') },
      { address: ['1', '2', '3'].map(postal) },
      { address: [{ '@type': 'PostalAddress', addressLocality: 'Bath' }] },
    ],
  },
  'lists side by side, with gaps': {
    Class: constrained(
      'Recipe',
      {
        steps: { property: 'recipeInstructions[].text', type: 'Text', many: true, required: true },
        photos: { property: 'recipeInstructions[].image', type: 'URL', many: true },
      },
      { photos: [v.IsOptional(), v.ArrayMaxSize(2)] },
      { nested: { 'recipeInstructions[]': 'HowToStep' } },
    ),
    values: [{ steps: ['Mix', null], photos: [null, 'https://a.example/2.png'] }, { steps: ['Mix'] }],
    jsonld: [
      { recipeInstructions: undefined },
      { recipeInstructions: [] },
      { recipeInstructions: [{ '@type': 'HowToStep' }] },
      { recipeInstructions: [{ '@type': 'HowToStep', text: ['Mix'] }] },
    ],
    record: [{ photos: [null, null, null] }],
  },
  'units, with constraints on the number': {
    Class: constrained(
      'Movie',
      {
        length: { property: 'duration', unit: 'minutes' },
        made: { property: 'dateCreated', unit: 'seconds' },
      },
      { length: [v.IsInt(), v.Min(60)] },
    ),
    values: [{ length: 86, made: 1_700_000_000 }],
    jsonld: [{ duration: 86 }, { duration: undefined }, { dateCreated: 1_700_000_000 }],
    record: [{ length: 'PT86M' }, { length: 59 }, { length: 60.5 }, { made: 1_700_000_000_000 }],
  },
  'minor units, with constraints on the cents': {
    Class: constrained(
      'Offer',
      {
        price: { minorUnits: 2 },
        fees: { property: 'priceSpecification[].price', minorUnits: 0, many: true, type: 'Integer' },
      },
      { price: [v.Min(100), v.IsIn([100, 1999])], fees: [v.IsOptional(), v.ArrayContains([5])] },
    ),
    values: [{ price: 1999, fees: [5] }, { price: 100 }],
    jsonld: [{ price: '1999' }, { price: 19.99 }, { price: undefined }],
    record: [{ price: 99 }, { price: '19.99' }],
  },
  'translations that may all be null': {
    Class: constrained(
      'Thing',
      { name: { translated: true }, alternateName: { translated: true, many: true } },
      { name: [v.IsNotEmptyObject()], alternateName: [v.IsOptional(), v.ArrayMaxSize(1)] },
    ),
    values: [
      { name: { en: 'Mug', pt_BR: 'Caneca', und: 'x' }, alternateName: [{ en: 'Cup', fi: 'Kuppi' }] },
      { name: { en: null } },
    ],
    jsonld: [{ name: [{ '@value': 'Mug', '@language': 'in English' }] }, { alternateName: 'Cup' }],
    record: [{ name: null }],
  },
  'join rows whose far side is missing': {
    Class: constrained(
      'Article',
      { links: { property: 'about', type: Tag, many: true, through: 'tag' } },
      { links: [v.ArrayMinSize(2)] },
    ),
    values: [
      {
        links: [
          { id: 1, tag: make(Tag, { name: 'a' }) },
          { id: 2, tag: null },
        ],
      },
      { links: [{ id: 3 }, { tag: null }] },
    ],
    record: [{ links: [{ tag: {} }, { tag: null }] }, { links: [{ tag: null }] }],
  },
};

describe.each(Object.entries(CASES))('%s', (_, { Class, values, options = {}, ...refused }) => {
  const entities = values.map((value) => make(Class, value));

  test('validate has nothing to say', async () => {
    for (const entity of entities) expect(await validate(entity)).toEqual([]);
  });

  test.each([
    ['jsonld', toJsonLd],
    ['record', toRecord],
  ] as const)('every target of the %s shape takes what is written, and no more', async (shape, write) => {
    const given = { ...options, shape };
    const check = compileValidator(Class, given);
    const judges = [
      ...TARGETS.map((target) => judgeOf(Class, target, given)),
      componentJudgeOf(Class, 'openapi-3.0', given),
      (data: unknown) => check(data).length === 0,
    ];
    const verdicts = (document: object) => new Set(judges.map((judge) => judge(throughJson(document))));
    const documents = entities.map((entity) => write(entity, options));
    for (const document of documents)
      expect(verdicts(document), JSON.stringify([document, check(document)])).toEqual(new Set([true]));
    for (const change of refused[shape] ?? [])
      expect(verdicts({ ...documents[0], ...change }), JSON.stringify(change)).toEqual(new Set([false]));
    const schema = toJsonSchema(Class, { ...given, target: 'openapi-3.0' });
    expect(await faultsOf(documentWith('openapi-3.0', schema))).toBeUndefined();
  });

  test('whatever the record shape takes hydrates', () => {
    const accepts = judgeOf(Class, 'draft-2020-12', { shape: 'record' });
    const failing = variantsOf(
      entities.map((entity) => toRecord(entity)),
      400,
    )
      .filter((record) => accepts(record))
      .map((record) => [
        record,
        tryHydrate(Class, record).issues.filter(({ severity }) => severity === 'error'),
      ])
      .filter(([, errors]) => errors.length > 0);
    expect(failing.length, JSON.stringify(failing.slice(0, 3))).toBe(0);
  });
});

test('a column that several fields parse stands as itself, or as those fields', () => {
  const Person = entityClass('Person', 'Person', {
    givenName: { ...part(0), required: true },
    familyName: part(1),
  });
  const accepts = judgeOf(Person, 'draft-2020-12', { shape: 'record' });
  const person = hydrate<any>(Person, { full_name: 'Ada King' });
  const records = [toRecord(person), toRecord(Object.assign(person, { familyName: 'Byron' }))];
  expect(records.map((record) => [Object.keys(record)[0], accepts(record)])).toEqual([
    ['full_name', true],
    ['givenName', true],
  ]);
});

test('a field of a group that is not asked for is not mentioned', () => {
  const mentions = (groups?: string[]) =>
    JSON.stringify(toJsonSchema(Product, { groups })).includes('"description":{');
  expect([mentions(), mentions(['other']), mentions(['detail'])]).toEqual([false, false, true]);
  expect(() => toJsonSchema(Product, { groups: 'detail' as never })).toThrow('groups must be a list');
  expect(() => toJsonSchema(Product, { language: 'en;q=1' })).toThrow('is no language tag');
});

test('OpenAPI 3.0 cannot check language tags as keys, and says so', () => {
  const record = { title: { english: 'Mug' } };
  expect(TARGETS.map((target) => judgeOf(Product, target, { shape: 'record' })(record))).toEqual([
    false,
    false,
    true,
    false,
  ]);
  const { properties } = toJsonSchema(Product, { shape: 'record', target: 'openapi-3.0' }) as any;
  expect(properties.title.description).toBe('The form of the keys is not checked.');
  expect(compileValidator(Product, { shape: 'record' })(record)).toMatchObject([{ code: 'unknown-key' }]);
});

describe('validate', () => {
  const lines = async (entity: object, options?: object) =>
    (await validate(entity, options)).map(({ code, path }) => `${code} ${path.join('.')}`);

  test('finds what publishing would refuse', async () => {
    const faulty = make(Product, { ...product, kind: 'boat', priceCents: 19.99, title: { english: 'Mug' } });
    expect(await lines(faulty)).toEqual([
      'unpublishable kind',
      'unpublishable title',
      'unpublishable priceCents',
    ]);
  });

  test('enters what a join’s rows lead to', async () => {
    const Named = constrained('Thing', { name: {} }, { name: [v.MaxLength(1)] });
    const Post = entityClass('Post', 'Article', {
      links: { property: 'about', type: Named, many: true, through: 'tag' },
    });
    const links = [
      { name: 'a row', tag: make(Named, { name: 'a' }) },
      { tag: make(Named, { name: 'ab' }) },
      { tag: { name: 'ab' } },
    ];
    expect(await lines(make(Post, { links }))).toEqual([
      'maxLength links.1.tag.name',
      'maxLength links.2.tag.name',
    ]);
  });

  test('checks the fields of every group, and hands `locals` to `format`', async () => {
    const format = (text: string, _: unknown, locals: any) => locals.site.prefix + text;
    const Page = entityClass('Page', 'Thing', {
      name: { format },
      url: { groups: ['detail'], required: true },
    });
    expect(await lines(make(Page, { name: 'a' }), { locals: { site: { prefix: '' } } })).toEqual([
      'required url',
    ]);
  });
});
