import { Exclude, Expose } from 'class-transformer';
import { renderMicrodata, snapshot, stringifyJsonLd, toJsonLd } from 'entity-ld';
import { Offer, Person } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, inTimeZone, make, publishedWith } from '../support/classes.js';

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

describe('a class with class-transformer’s decorators and none of ours', () => {
  class Account {
    @Exclude() id = 7;
    name = 'Ada';
    @Exclude() email = 'login@a.example';
    @Expose({ groups: ['staff'] }) telephone = '555';
  }
  const id = (card: any) => `/u/${card.id}`;
  const Card = entityClass('Card', 'Person', { name: {}, email: {}, telephone: {} }, { id });
  const Holder = holderOf({ type: Card });
  const card = { '@type': 'Person', '@id': '/u/7', name: 'Ada' };

  test('keeps back what it excludes, and still gives its key to the id', () => {
    expect(publishedWith(new Account(), { as: Card })).toEqual({ document: card, issues: [] });
    expect(toJsonLd(make(Holder, { value: new Account() })).value).toEqual(card);
    expect(toJsonLd({ value: new Account() }, { as: Holder }).value).toEqual(card);
    expect(toJsonLd(new Account(), { as: Card, groups: ['staff'] }).telephone).toBe('555');
    expect(toJsonLd(new Account(), { as: Person })).not.toHaveProperty('email');
  });
});

describe('a value keeps its meaning through another class', () => {
  const through = (type: string, own: object, other: object, values: object, options = {}) =>
    publishedWith(make(entityClass('Own', type, own, options), values), {
      as: entityClass('Other', type, other),
    });

  test('a rating its scale', () => {
    const stars = { property: 'reviewRating.ratingValue' };
    const other = { stars, best: { property: 'reviewRating.bestRating' } };
    const constants = { 'reviewRating.bestRating': 10 };
    expect(
      through('Review', { stars }, other, { stars: 4 }, { constants }).document.reviewRating,
    ).toMatchObject({
      ratingValue: 4,
      bestRating: 10,
    });
  });

  test('a length its unit, where only the property matches', () => {
    const other = { seconds: { property: 'cookTime', unit: 'seconds' } };
    expect(
      through('Recipe', { cookTime: { unit: 'minutes' } }, other, { cookTime: 30 }).document.cookTime,
    ).toBe('PT30M');
  });

  test('a day its date', () => {
    const [own, other] = [{ startDate: { type: Date, dateOnly: true } }, { startDate: { type: Date } }];
    const { document } = inTimeZone('Asia/Tokyo', () =>
      through('Event', own, other, { startDate: new Date(2024, 4, 17) }),
    );
    expect(document.startDate).toMatch(/^2024-05-17/);
  });

  test('a Thing’s price, or a typed node’s, is not taken for cents', () => {
    const Cents = entityClass('Cents', 'Offer', { price: { minorUnits: 2 } });
    expect(toJsonLd(new Offer({ price: 19 }), { as: Cents }).price).toBe('19.00');
    const Lamp = entityClass('Lamp', 'Product', { cents: { property: 'offers.price', minorUnits: 2 } });
    for (const offers of [{ '@type': 'Offer', price: '19.00' }, new Offer({ price: 19 })])
      expect(toJsonLd({ offers }, { as: Lamp }).offers).toMatchObject({ price: '19.00' });
  });

  test('and a column that only has the property’s name gets a warning', () => {
    const { issues } = through(
      'Person',
      { name: {} },
      { publicEmail: { property: 'email' } },
      { email: 'a@a.example' },
    );
    expect(issues).toEqual([expect.stringMatching(/^warning other-column email: /)]);
  });
});

describe('a relation’s narrower class still holds', () => {
  const Full = entityClass('Full', 'Person', { name: {}, email: {}, knows: { type: () => Short } });
  const Short = entityClass('Short', 'Person', { name: {} });
  const row = { name: 'Ada', email: 'login@a.example' };
  const short = { '@type': 'Person', name: 'Ada' };

  test('where its owner is published through a wider one', () => {
    const Wide = entityClass('Wide', 'Person', { friend: { property: 'knows', type: Full } });
    for (const knows of [row, make(Full, row)]) {
      for (const as of [Wide, Person]) expect(toJsonLd(make(Full, { knows }), { as }).knows).toEqual(short);
    }
  });

  test('in a cycle', () => {
    const Brief = entityClass('Brief', 'Person', { name: {}, knows: { type: () => Person } });
    const Member = entityClass('Member', 'Person', { name: {}, email: {}, knows: { type: () => Brief } });
    const [ada, bo] = [make<any>(Member, row), make<any>(Member, { ...row, name: 'Bo' })];
    [ada.knows, bo.knows] = [bo, ada];
    const { knows } = toJsonLd(ada, { as: Person });
    expect(knows).toMatchObject({ name: 'Bo' });
    expect(JSON.stringify(knows)).not.toContain('login');
  });

  test('in a list that `format` wraps', () => {
    const Holder = holderOf({ type: Short, many: true, format: (list: unknown) => ({ '@list': list }) });
    expect(toJsonLd(make(Holder, { value: [make(Full, row)] })).value).toEqual([{ '@list': [short] }]);
  });
});
