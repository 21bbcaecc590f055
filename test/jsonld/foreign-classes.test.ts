import { Expose } from 'class-transformer';
import { renderMicrodata, snapshot, stringifyJsonLd } from 'entity-ld';
import { Person } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';

const person = (props: Record<string, object>, options = {}) =>
  entityClass('Member', 'Person', props, options);

/** What an entity gives through another class, which must be the same with `as` and in a field. */
function through(entity: object, Class: any, options = {}) {
  const holder = make(holderOf({ type: Class }), { value: entity });
  const { document, issues } = publishedWith(entity, { ...options, as: Class });
  expect(issues).toEqual([]);
  expect(publishedWith(holder, options).document.value).toEqual(document);
  const outputs = [
    stringifyJsonLd(holder, options),
    renderMicrodata(holder, options),
    snapshot(holder, options),
  ];
  expect(JSON.stringify(outputs)).not.toContain('SECRET');
  return document;
}

describe('what an entity’s own class keeps back stays back', () => {
  const ada = { '@type': 'Person', name: 'Ada' };
  const values = { name: 'Ada', email: 'SECRET' };
  const User = person({ name: {}, email: { unpublished: true } });

  test('from a field of a group that is asked for', () => {
    const Card = person({ name: {}, email: { groups: ['staff'] } });
    expect(through(make(User, values), Card, { groups: ['staff'] })).toEqual(ada);
  });

  test('from a field’s second property, and from a prefix', () => {
    const Card = person({ name: {}, contact: { property: ['telephone', 'email'] } });
    expect(through(make(User, values), Card)).toEqual(ada);
    const Child = person({ name: {}, parent_name: { unpublished: true } });
    const Family = person({ name: {}, parent: { type: User, prefix: 'parent_' } });
    expect(through(make(Child, { name: 'Ada', parent_name: 'SECRET' }), Family)).toEqual(ada);
  });

  test('where `when` hides it', () => {
    const props = { name: {}, zip: { property: 'address.postalCode' } };
    const Shy = person(props, { nested: { address: { when: () => false } } });
    expect(through(make(Shy, { name: 'Ada', zip: 'SECRET' }), person(props))).toEqual(ada);
  });

  test('where `format` masks it', () => {
    const Masked = person({ email: { format: () => 'a***@a.example' } });
    expect(through(make(Masked, values), person({ email: {} })).email).toBe('a***@a.example');
  });

  test('from a subclass of a vocabulary class, which would take any column', () => {
    const Open = entityClass('Open', 'Person', { name: {} }, {}, Person);
    expect(through(make(person({ name: {} }), values), Open)).toEqual(ada);
  });

  test('from a field that @Expose gives another column', () => {
    const Card = person({ name: {}, email: {} });
    Expose({ name: 'public_email' })(Card.prototype, 'email');
    expect(through(make(person({ name: {} }), values), Card)).toEqual(ada);
  });

  test('behind a `format` that only picks, while one that makes an entity decides its class', () => {
    const [Whole, Byline] = [person({ name: {}, email: {} }), person({ name: {} })];
    const picked = holderOf({ type: Byline, many: true, format: (all: object[]) => all.slice(0, 1) });
    expect(publishedWith(make(picked, { value: [make(Whole, values)] })).document.value).toEqual([ada]);
    const made = holderOf({ type: Byline, format: () => make(Whole, { email: 'hi@a.example' }) });
    expect(publishedWith(make(made, { value: new Byline() })).document.value.email).toBe('hi@a.example');
  });
});

test('a group that is asked for reaches the other class', () => {
  const user = make(person({ email: { groups: ['staff'] } }), { email: 'a@a.example' });
  expect(through(user, person({ email: {} }), { groups: ['staff'] }).email).toBe('a@a.example');
});

test('prices, lengths and kinds arrive as what they stand for', () => {
  const props = {
    kind: { property: '@type', map: { book: 'Book' } },
    price: { property: 'offers.price', minorUnits: 2 },
    minutes: { property: 'timeRequired', unit: 'minutes' },
  };
  const options = { nested: { offers: 'Offer' } };
  const work = make(entityClass('Work', 'CreativeWork', props, options), {
    kind: 'book',
    price: 1999,
    minutes: 90,
  });
  const cards = [
    props,
    { price: { property: 'offers.price', type: 'Decimal' }, timeRequired: {} },
    { cents: props.price, minutes: { property: 'timeRequired' } },
  ];
  for (const card of cards) {
    expect(through(work, entityClass('Card', 'Book', card, options))).toEqual({
      '@type': 'Book',
      offers: { '@type': 'Offer', price: '19.99' },
      timeRequired: 'PT1H30M',
    });
  }
});

test('a cycle closes though it runs through two fields', () => {
  const Card: any = person(
    { name: {}, knows: { type: () => Card }, colleague: { type: () => Card } },
    { id: ({ name }: any) => `/${name}` },
  );
  const User = person({ name: {} });
  const [ada, bo] = [make<any>(User, { name: 'ada' }), make<any>(User, { name: 'bo' })];
  Object.assign(ada, { knows: bo, colleague: bo });
  Object.assign(bo, { knows: ada, colleague: ada });
  expect(through(ada, Card, { maxNodes: 50 })).toMatchObject({
    knows: { name: 'bo', knows: { '@id': '/ada' } },
    colleague: { '@id': '/bo' },
  });
});

test('an unpublished column that cannot be read is no issue, and so is quoted in none', () => {
  const Member = person({ name: {}, key: { unpublished: true, from: 'meta.key' } });
  expect(publishedWith({ name: 'Ada', meta: 'SECRET' }, { as: Member }).issues).toEqual([]);
});
