import { Exclude, Expose } from 'class-transformer';
import { modelOf, toJsonLd } from 'entity-ld';
import { Person } from 'entity-ld/schemas';
import { expect, test } from 'vitest';
import { entityClass, make, publishedWith } from '../support/classes.js';

test('@Exclude and groups guard a property that a vocabulary class has without an annotation', () => {
  const Member = entityClass('Member', 'Person', {}, {}, Person);
  Exclude()(Member.prototype, 'email');
  Expose({ groups: ['staff'] })(Member.prototype, 'telephone');
  const row = { name: 'Ada', email: 'a@a.example', telephone: '555' };
  for (const input of [row, make(Member, row)]) {
    const ada = { '@type': 'Person', name: 'Ada' };
    expect(publishedWith(input, { as: Member }).document).toEqual(ada);
    expect(publishedWith(input, { as: Member, groups: ['staff'] }).document).toEqual({
      ...ada,
      telephone: '555',
    });
  }
});

test('a subclass that narrows a node’s type keeps its `when`', () => {
  const props = { price: { property: 'offers.price' } };
  const Draft = entityClass('Draft', 'Product', props, { nested: { offers: { when: () => false } } });
  const Car = entityClass('Car', 'Car', {}, { nested: { offers: 'OfferForLease' } }, Draft);
  expect(toJsonLd({ price: 5 }, { as: Car }).offers).toBeUndefined();
});

test('`constants` and `nested` may go through a field that @Expose keeps for a group', () => {
  const product = (nested: object) => {
    const options = { constants: { 'offers.priceCurrency': 'EUR' }, nested };
    const Product = entityClass('Product', 'Product', { price: { property: 'offers.price' } }, options);
    Expose({ groups: ['trade'] })(Product.prototype, 'price');
    return Product;
  };
  const as = product({ offers: 'Offer' });
  expect(toJsonLd({ price: 5 }, { as }).offers).toBeUndefined();
  expect(toJsonLd({ price: 5 }, { as, groups: ['trade'] }).offers).toEqual({
    '@type': 'Offer',
    price: 5,
    priceCurrency: 'EUR',
  });
  expect(() => modelOf(product({ ofers: 'Offer' }))).toThrow(
    'No dotted property goes through nested "ofers"',
  );
});

test('a field under several properties takes what they all do', () => {
  const as = entityClass('Product', 'Product', { link: { property: ['identifier', 'url'] } });
  expect(toJsonLd({ link: '/a' }, { as, baseUrl: 'https://a.example' }).url).toBe('https://a.example/a');
});
