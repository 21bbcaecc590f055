import { DefinitionError, modelOf, toJsonLd } from 'entity-ld';
import { expect, test } from 'vitest';
import { entityClass, thrownBy } from '../support/classes.js';

const price = { property: 'offers.price' };

test.each([
  [{ name: { unit: 'hour' } }, {}, 'Lamp.name: The option "unit" takes "milliseconds", "seconds"'],
  [{ name: { unit: 'hours' } }, {}, /Lamp\.name: Its property takes Text.*Drop `unit`/],
  [
    { price: { ...price, minorUnits: -1 } },
    {},
    'Lamp.price: The option "minorUnits" takes a number of digits',
  ],
  [
    { price: { ...price, minorUnits: 'curency' }, currency: { unpublished: true } },
    {},
    'Did you mean "currency"?',
  ],
  [
    { price: { ...price, minorUnits: 2, type: Date } },
    {},
    'Lamp.price: With `minorUnits` the field holds a whole number.',
  ],
  [
    { price: { ...price, minorUnits: 2, format: String } },
    {},
    '`minorUnits` and `format` each say what is published. Keep one.',
  ],
  [
    { name: { translated: true, type: Number } },
    {},
    'Lamp.name: A translated field holds text. Drop its `type`.',
  ],
  [{ name: { groups: 'detail' } }, {}, 'Lamp.name: The option "groups" takes a list of names'],
  [{ name: { groups: 5 } }, {}, 'Lamp.name: The option "groups" takes a list of names'],
  [{ name: { through: '' } }, {}, 'Lamp.name: The option "through" takes a key'],
  [{ name: { property: [] } }, {}, 'Lamp.name: The option "property" takes at least one name'],
  [
    { code: { property: ['sku', 'mpm'] } },
    {},
    'Lamp.code: "mpm" is no schema.org property. Did you mean "mpn"?',
  ],
  [{ tags: { property: 'keywords[]' } }, {}, 'Lamp.tags: Brackets mark a node'],
  [{ names: { property: 'review[].author[].givenName' } }, {}, 'has [] twice'],
  [
    { price: { property: 'offers[].price', many: false } },
    {},
    'Lamp.price: "offers[]" makes a node for each element, but has no list.',
  ],
  [
    { price: { property: 'offers[].price' } },
    { nested: { 'offers[]': { id: String } } },
    'would have one id',
  ],
  [{ price: { property: 'offers[a].price' } }, { nested: { offers: 'Offer' } }, 'Did you mean "offers[a]"?'],
  [
    { price },
    { nested: { offers: { wehn: String } } },
    'Lamp: In nested "offers": There is no option "wehn". Did you mean "when"?',
  ],
  [
    { price },
    { constants: { 'offers.itemCondition': 'NewConditon' } },
    /constants\['offers.itemCondition'\].*nearest member is "NewCondition"/,
  ],
  [
    { price },
    { constants: { 'offers.sku': null } },
    "Lamp.constants['offers.sku']: Expected text, but got null.",
  ],
  [{ price }, { constants: { 'offers.isbn': '1' } }, 'No type that "offers" takes has price and isbn.'],
  [
    { price },
    { constants: { 'manufacturer.name': 'A' } },
    /No field goes through "manufacturer".*give the whole node/,
  ],
  [
    { kind: { property: '@type', map: { a: 'Bok' } } },
    {},
    'Lamp.kind: "Bok" is no schema.org type. Did you mean "Book"?',
  ],
  [{ a: { property: '@type' }, b: { property: '@type' } }, {}, 'Lamp.b: a is the @ItemType already.'],
])('a mistake in %o %o names class, field and fix', (props, options, message) => {
  const error = thrownBy(() => modelOf(entityClass('Lamp', 'Product', props, options)));
  expect(error).toBeInstanceOf(DefinitionError);
  expect(error.message).toMatch(message);
});

test('a subclass adds to its base’s constants', () => {
  const Base = entityClass('Base', 'Product', { name: {} }, { constants: { color: 'red', material: 'tin' } });
  const Lamp = entityClass('Lamp', 'Product', {}, { constants: { color: 'blue' } }, Base);
  expect(modelOf(Lamp).fields.map(({ name }) => name)).toEqual(['name']);
  expect(toJsonLd(new Lamp())).toMatchObject({ color: 'blue', material: 'tin' });
});
