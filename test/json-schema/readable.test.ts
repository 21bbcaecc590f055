import * as v from 'class-validator';
import { ItemProp, SchemaType } from 'entity-ld';
import { toJsonSchema, toOpenApiComponents } from 'entity-ld/json-schema';
import { describe, expect, test } from 'vitest';
import { Book } from '../../examples/shop/entities.js';
import { emitDescriptions } from '../../tools/vocabulary-gen/emit-descriptions.js';
import { entityClass, holderOf } from '../support/classes.js';

const propertiesOf = (Class: any, options?: object): any => toJsonSchema(Class, options).properties;

describe('definitions', () => {
  test('state each pattern and each long list once, and describe it', () => {
    const schema: any = toJsonSchema(Book);
    const json = JSON.stringify(schema);
    expect([json.split('-02-29').length - 1, json.split('"Bakery"').length - 1]).toEqual([1, 1]);
    expect(schema.properties.datePublished).toEqual({ $ref: '#/$defs/IsoDate' });
    const undescribed = Object.keys(schema.$defs).filter((name) => !schema.$defs[name].description);
    expect(undescribed).toEqual(['Author', 'Company', 'Review']);
  });

  test('a property reads as if by hand, in the order of the class', () => {
    const Item = entityClass('Item', 'Product', { sku: {}, price: { property: 'offers.price' }, name: {} });
    expect(Object.keys(propertiesOf(Item)).slice(3)).toEqual(['sku', 'offers', 'name']);
    expect(propertiesOf(holderOf({ type: ['URL', 'Text'] })).value).toEqual({ type: 'string' });
    expect(propertiesOf(Book, { shape: 'record' }).currency).toEqual({ type: ['string', 'null'] });
    expect(propertiesOf(Book, { shape: 'record', target: 'openapi-3.0' }).currency).toEqual({
      type: 'string',
      nullable: true,
    });
  });
});

describe('descriptions', () => {
  const Item = entityClass('Item', 'Product', {
    name: {},
    sku: { description: 'Our own code.' },
    cents: { property: 'offers.price', minorUnits: 2 },
  });

  test("are the field's own, and schema.org's only where they are asked for, with its credit", () => {
    expect([propertiesOf(Item).name.description, propertiesOf(Item).sku.description]).toEqual([
      undefined,
      'Our own code.',
    ]);
    expect(toJsonSchema(Item).$comment).toBeUndefined();
    expect(toJsonSchema(Item, { descriptions: true })).toMatchObject({
      $comment: expect.stringContaining('CC BY-SA 3.0'),
      description: 'Any offered product or service.',
      properties: { name: { description: 'The name of the item.' }, sku: { description: 'Our own code.' } },
    });
    const { schemas } = toOpenApiComponents([Item], { descriptions: true, target: 'openapi-3.0' });
    expect(schemas.Item!.description).toContain('CC BY-SA 3.0');
  });

  test('tell the unit of a record’s number', () => {
    const Film = entityClass('Film', 'Movie', { duration: { unit: 'minutes' } });
    expect(propertiesOf(Film, { shape: 'record' }).duration.description).toBe('Duration in minutes.');
    expect(propertiesOf(Item, { shape: 'record' }).cents.description).toBe('In minor units, such as cents.');
  });

  test('are the first sentence of the release’s, as plain text', () => {
    const term = (name: string, description: string): any => ({ name, description });
    const properties = [
      term('a', 'An [[Offer]]&#x2014;e.g. In [stock](/x_(y)), or <a href="z">gone</a>. More.'),
      term('b', 'Two\tlines\\nof it\\n\\nAdvice.'),
      term('c', ''),
    ];
    const [source] = Object.values(emitDescriptions({ version: '1', types: [], members: [], properties }));
    expect(source).toContain(JSON.stringify('a\tAn Offer—e.g. In stock, or gone.\nb\tTwo lines of it'));
  });
});

describe('examples', () => {
  const Person = entityClass('Person', 'Person', { fullName: { property: 'name' } });
  const Item = entityClass('Item', 'Product', {
    released: { property: 'releaseDate', type: Date, examples: [new Date(0)] },
    stock: { property: 'offers.availability', map: { in: 'InStock' }, examples: ['in', 'gone'] },
    cents: { property: 'offers.price', minorUnits: 'currency', examples: [1999] },
    currency: { property: 'offers.priceCurrency', examples: ['KWD'] },
    owner: { type: Person, strict: false, examples: [{ fullName: 'Ada' }] },
    tags: { property: 'keywords', type: 'Text', many: true, examples: [['a', 'b'], 'c'] },
  });

  test('are values of the field, in the form that the shape gives them', () => {
    expect(propertiesOf(Item)).toMatchObject({
      releaseDate: { examples: ['1970-01-01'] },
      offers: {
        properties: {
          price: { examples: ['1.999'] },
          availability: { examples: ['https://schema.org/InStock'] },
        },
      },
      owner: { examples: [{ '@type': 'Person', name: 'Ada' }] },
      keywords: { examples: [['a', 'b'], ['c']] },
    });
    expect(propertiesOf(Item, { shape: 'record', target: 'openapi-3.0' })).toMatchObject({
      released: { example: '1970-01-01' },
      cents: { example: 1999 },
      tags: { example: ['a', 'b'] },
    });
  });

  test('one that cannot be published is left out, and the schema says why', () => {
    expect(propertiesOf(Item).offers.properties.availability.$comment).toMatch(
      /^An example is left out.*"gone"/,
    );
  });
});

test('a constraint that the schema cannot express is named', () => {
  @SchemaType('Book')
  class Subject {
    @v.IsISBN() @v.Matches(/^a/i) @ItemProp() isbn!: string;
    @v.Min(100) @ItemProp('offers.price', { minorUnits: 2 }) cents!: number;
  }
  expect(propertiesOf(Subject).isbn.$comment).toBe('Not checked in full: matches, isIsbn.');
  expect(propertiesOf(Subject, { target: 'openapi-3.0' }).offers.properties.price.description).toBe(
    'Not checked in full: min.',
  );
  expect(propertiesOf(Subject, { shape: 'record' }).cents.$comment).toBeUndefined();
});
