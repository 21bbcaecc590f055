import assert from 'node:assert/strict';
import { hydrate, microdata, renderMicrodata, toJsonLd } from 'entity-ld';
import { Person } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { entityClass, make, thrownBy } from '../support/classes.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { Product, productRow } from '../support/product.js';

const options = { baseUrl: 'https://shop.example', language: 'en' };
const product = hydrate(Product, productRow());
const factsOf = (entity: object, more = {}) => jsonLdFacts(toJsonLd(entity, { ...options, ...more }));

describe('the facts of the JSON-LD are read', () => {
  test('from a template for a row, with its constants, labels and ids', async () => {
    const view = microdata(productRow(), { ...options, as: Product });
    const [offer, finish] = [view.item('offers'), view.item('additionalProperty[finish]')];
    const html = `<div ${view.scope}><b ${view.prop('code')}>B1</b><h1 ${view.prop('title')}>Book</h1>
      <p ${view.prop('text')}>Long</p>
      <p ${offer.scope}><meta ${offer.prop('priceCents', 'meta')}>${offer.hidden('currency')}</p>
      <p ${finish.scope}><b ${finish.prop('finish')}>Matt</b>${finish.hidden()}</p>
      ${view.hidden('stars', 'votes', 'links')}</div>`;
    expect(await microdataFacts(html)).toEqual(await factsOf(product));
  });

  test('from hidden fields', async () => {
    const view = microdata(product, { ...options, groups: ['detail'] });
    const hidden = view.hidden(
      'code',
      'title',
      'text',
      'priceCents',
      'currency',
      'finish',
      'stars',
      'votes',
      'links',
    );
    expect(await microdataFacts(`<div ${view.scope}>${hidden}</div>`)).toEqual(
      await factsOf(product, { groups: ['detail'] }),
    );
  });

  test('from the whole entity', async () => {
    expect(await microdataFacts(renderMicrodata(product, options))).toEqual(await factsOf(product));
  });
});

test('twins of two vocabularies keep a scope each, so that short names keep their meaning', () => {
  const id = 'https://a.example/1';
  const Gear = entityClass(
    'Gear',
    'Gear',
    { id: { property: '@id' }, teeth: { type: 'Text' } },
    { vocabulary: 'https://parts.example/ns#' },
  );
  const page = {
    '@type': 'WebPage',
    about: [{ '@type': 'Thing', '@id': id, name: 'G' }, make(Gear, { id, teeth: '3' })],
  };
  expect(renderMicrodata(page)).toContain(
    `ns#Gear" itemid="${id}" hidden><meta itemprop="teeth" content="3">`,
  );
});

test('a field under several properties names them all', () => {
  expect(microdata(product).prop('code')).toEqual({ itemprop: 'sku mpn' });
  expect(microdata(Product).prop('code')).toEqual({ itemprop: 'sku mpn' });
  expect(microdata(product).hidden('code')).toBe(
    '<meta itemprop="sku" content="B1"><meta itemprop="mpn" content="B1">',
  );
});

test('each translation has its language', () => {
  expect(
    microdata(product)
      .items('title', { tag: 'meta' })
      .map(({ scope }) => `${scope}`),
  ).toEqual(['itemprop="name" content="Book" lang="en"', 'itemprop="name" content="Kirja" lang="fi"']);
});

describe('dotted-path nodes', () => {
  const Shop = entityClass(
    'Shop',
    'Store',
    {
      billing: { property: 'address[billing].postalCode' },
      shipping: { property: 'address[shipping].postalCode' },
      founder: { property: 'founder.name' },
      founderPage: { property: 'founder.url' },
      brands: { property: 'brand[].name', many: true },
      cost: { property: 'makesOffer.price', groups: ['staff'] },
    },
    { nested: { founder: 'Person', 'brand[]': 'Brand' } },
  );
  const values = { billing: 'B', shipping: 'S', founder: 'Ann', brands: ['X', 'Y'], cost: 1 };
  const view: any = microdata(make(Shop, values));

  test('are found by their label, or all by their property', () => {
    expect(view.item('address[shipping]').prop('shipping', 'meta').content).toBe('S');
    expect(view.items('address')).toHaveLength(2);
    expect(() => view.prop('billing')).toThrow("use view.item('address[billing]').prop('billing')");
  });

  test.each(['brand', 'brand[]'])('of a list are found as %s, each with its element', (name) => {
    expect(view.items(name).map(({ value, prop }) => [value.brands, prop('brands', 'meta').content])).toEqual(
      [
        ['X', 'X'],
        ['Y', 'Y'],
      ],
    );
  });

  test('of a group that was not asked for state nothing', () => {
    expect(
      [view.item('makesOffer').scope, view.item('makesOffer').prop('cost'), view.hidden('cost')].join(''),
    ).toBe('');
  });

  test('are not hidden for fields that are empty', () => expect(view.hidden('founderPage')).toBe(''));

  test('give only the named field, where it has their name', () => {
    const both: any = microdata(make(Shop, { ...values, founderPage: 'https://a.example/' }));
    expect(both.hidden('founder')).not.toContain('a.example');
  });
});

describe('a value that cannot be published', () => {
  const Person = entityClass('Person', 'Person', {
    name: {},
    birthDate: { type: 'Date' },
    knows: { type: () => Person, many: true },
  });
  const person = make(Person, {
    birthDate: 'soon',
    knows: [make(Person, { name: 'B', birthDate: 'later' })],
  });

  test('is thrown with the others, each with its path', () => {
    const { issues } = thrownBy(() => renderMicrodata(person));
    expect(issues.map(({ path }) => path)).toEqual([['birthDate'], ['knows', 0, 'birthDate']]);
  });

  test('is left out and reported to onIssue', () => {
    const issues: any[] = [];
    const view: any = microdata(person, { onIssue: (issue) => issues.push(issue) });
    expect(view.item('knows').prop('birthDate')).toEqual({});
    expect(issues).toMatchObject([{ path: ['knows', 0, 'birthDate'] }]);
  });

  test.each([{ maxDepth: 1 }, { maxNodes: 1 }])('is one beyond %o', (limit) => {
    const pair = make(Person, { name: 'A', knows: [make(Person, { name: 'B' })] });
    expect(thrownBy(() => renderMicrodata(pair, limit)).name).toBe('LimitError');
  });
});

test('an entity behind Vue’s reactive keeps the subtype and the id of its record', () => {
  const Place = entityClass('Place', 'LocalBusiness', { name: {}, department: { type: () => Place } });
  const place = hydrate(Place, {
    '@type': 'Bakery',
    '@id': '#a',
    department: { '@type': 'Store', '@id': '#b', name: 'B' },
  });
  const view: any = microdata(reactive(place), { dialect: 'vue' });
  expect(view.scope).toEqual({ itemscope: true, itemtype: 'https://schema.org/Bakery', itemid: '#a' });
  expect(view.item('department').scope).toMatchObject({ itemtype: 'https://schema.org/Store', itemid: '#b' });
  expect(renderMicrodata(reactive(place))).toBe(renderMicrodata(place));
});

describe('a map', () => {
  test.each(['html', 'react'] as const)('of the %s dialect prints, and is a plain object', (dialect) => {
    const { scope } = microdata(product, { dialect });
    const printed = 'itemscope itemtype="https://schema.org/Product https://schema.org/Book" itemid="/p/B1"';
    expect([`${scope}`, scope.toHTML()]).toEqual([printed, printed]);
    assert.deepStrictEqual(scope, { ...scope });
  });

  test('of an unknown dialect is refused', () => {
    expect(() => microdata(product, { dialect: 'lit' as never })).toThrow(
      'dialect must be one of html, react, vue, svelte, astro, pug.',
    );
  });
});

test('a key of a Thing that the vocabulary lacks can be asked for, also while it is null', () => {
  const person = new Person({ name: 'Ada' })
    .set('shoeSize', 38, { custom: true })
    .set('hatSize', 7, { custom: true });
  const view: any = microdata(Object.assign(person, { 'https://schema.org/hatSize': null }));
  expect([view.prop('shoeSize', 'meta'), view.prop('hatSize'), view.prop('email')]).toEqual([
    { itemprop: 'shoeSize', content: '38' },
    {},
    {},
  ]);
  expect(view.hidden('https://schema.org/name')).toBe('<meta itemprop="name" content="Ada">');
});

test('what a written-out node has under @reverse comes with no other field', () => {
  const view: any = microdata({
    '@type': 'Book',
    name: 'A',
    '@reverse': { name: { '@type': 'Thing', url: '/b' } },
  });
  expect(view.hidden('name')).toBe('<meta itemprop="name" content="A">');
});
