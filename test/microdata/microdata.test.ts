import { hydrate, microdata, renderMicrodata, toJsonLd } from 'entity-ld';
import assert from 'node:assert';
import { describe, expect, test } from 'vitest';
import { entityClass, make } from '../support/classes.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { Author, Book, bookRow } from '../support/shop.js';

const book = hydrate(Book, bookRow());
const id = { property: '@id' };
const Person = entityClass('Person', 'Person', {
  id,
  name: {},
  url: {},
  image: { many: true },
  knows: { type: () => Person, many: true },
});
const Offer = entityClass('Offer', 'Offer', {
  validFrom: {},
  availability: {},
  image: {},
  price: {},
  name: {},
});
const viewOf = (Class: any, values: object, options?: object): any => microdata(make(Class, values), options);

async function expectSameFacts(html: string, entity: object, options?: object) {
  const facts = await jsonLdFacts(toJsonLd(entity, options));
  expect(facts.length).toBeGreaterThan(1);
  expect(await microdataFacts(html)).toEqual(facts);
}

describe('attribute maps', () => {
  test('are plain objects that also print', () => {
    const { scope } = microdata(book);
    expect({ ...scope }).toStrictEqual({
      itemscope: '',
      itemtype: 'https://schema.org/Book https://schema.org/Product',
      itemid: 'https://shop.example/books/7',
    });
    expect(`${microdata(Author, { itemref: ['a', 'b'] }).scope}`).toBe(
      'itemscope itemtype="https://schema.org/Person" itemref="a b"',
    );
  });

  test('have React’s names in its dialect', () => {
    const view = microdata(book, { dialect: 'react', itemref: 'x' });
    expect(view.scope).toEqual({
      itemScope: true,
      itemType: expect.any(String),
      itemID: expect.any(String),
      itemRef: 'x',
    });
    expect(view.prop('publishedOn', 'time')).toEqual({ itemProp: 'datePublished', dateTime: '1815-12-23' });
  });

  test.each([
    ['validFrom', 'time', { datetime: '2024-03-10T12:00:00.000Z' }],
    ['availability', 'link', { href: 'https://schema.org/InStock' }],
    ['image', 'IMG', { src: 'https://a.example/a.png' }],
    ['price', 'data', { value: '0' }],
    ['price', 'meta', { content: '0' }],
    ['price', 'span', { content: '0' }],
    ['name', 'a', { content: 'Lamp' }],
  ])('%s on <%s> is carried by %o', (field, tag, carrier) => {
    const values = {
      validFrom: new Date('2024-03-10T12:00Z'),
      availability: 'InStock',
      image: 'a.png',
      price: 0,
      name: 'Lamp',
    };
    expect(viewOf(Offer, values, { baseUrl: 'https://a.example' }).prop(field, tag)).toEqual({
      itemprop: field,
      ...carrier,
    });
  });

  test('of an empty field state nothing', () => {
    const view = microdata(make(Book, { currency: null }));
    expect(
      [
        view.prop('title'),
        view.item('offers').scope,
        view.item('authors').prop('name'),
        view.hidden('title', 'price'),
      ].join(''),
    ).toBe('');
  });

  test('of a class name every property', () => {
    expect(microdata(Book).prop('publishedOn', 'time')).toEqual({ itemprop: 'datePublished' });
    expect(`${microdata(Book).item('offers').scope}`).toBe(
      'itemprop="offers" itemscope itemtype="https://schema.org/Offer"',
    );
    expect(
      microdata<any>(Person)
        .item('knows')
        .prop('name' as never),
    ).toEqual({ itemprop: 'name' });
  });
});

describe('an independent parser reads the facts of the JSON-LD', () => {
  test('from a template', async () => {
    const view = microdata(book);
    const offer = view.item('offers');
    const authors = view.items('authors').map(({ scope, prop, hidden, value }) => {
      const name = typeof value === 'string' ? value : (value?.name ?? '');
      return `<li ${scope}><b ${prop('name')}>${name}</b>${hidden('legalName')}</li>`;
    });
    await expectSameFacts(
      `<article ${view.scope}><h1 ${view.prop('title')}>Emma</h1><time ${view.prop('publishedOn', 'time')}>1815</time><ul>${authors.join('')}</ul>
       <p ${offer.scope}><meta ${offer.prop('price', 'meta')}>${offer.hidden('currency', 'stock')}</p></article>`,
      book,
    );
  });

  test('from hidden fields, with one scope for a dotted node', async () => {
    const view = microdata(book);
    await expectSameFacts(
      `<div ${view.scope}>${view.hidden('price', 'title', 'currency', 'authors', 'stock', 'publishedOn')}</div>`,
      book,
    );
  });

  test('through itemref', async () => {
    const author = make(Author, { name: 'Ada' });
    const view = microdata(author, { itemref: 'far' });
    await expectSameFacts(`<div ${view.scope}></div><p id="far" ${view.prop('name')}>Ada</p>`, author);
  });

  test('from a list of images', async () => {
    const person = make(Person, { image: ['https://a.example/1.png', 'https://a.example/2.png'] });
    const view: any = microdata(person);
    await expectSameFacts(
      `<div ${view.scope}>${view.items('image', { tag: 'img' }).map(({ scope }: any) => `<img ${scope}>`)}</div>`,
      person,
    );
  });

  test.each(['#a', undefined])('from a cycle whose id is %s', async (iri) => {
    const a = make<any>(Person, { id: iri, name: 'a' });
    a.knows = [make(Person, { name: 'b', knows: [a] })];
    const options = { baseUrl: 'https://page.example/' };
    await expectSameFacts(renderMicrodata(a, options), a, options);
  });

  test('where hidden fields lead back to the item around them', async () => {
    const a = make<any>(Person, { id: 'https://a.example/a', name: 'a' });
    a.knows = [make(Person, { name: 'b', knows: [a] })];
    const view: any = microdata(a);
    await expectSameFacts(`<div ${view.scope}>${view.hidden('name', 'knows')}</div>`, a);
  });

  test('from a reverse property', async () => {
    const Owned = entityClass('Owned', 'Product', { by: { property: 'owns', reverse: true, type: Author } });
    const owned = make(Owned, { by: make(Author, { name: 'A' }) });
    await expectSameFacts(renderMicrodata(owned), owned);
  });

  test('from another vocabulary', async () => {
    const Widget = entityClass(
      'Widget',
      'Widget',
      { teeth: { type: 'Text' }, label: { property: 'schema:name' } },
      { vocabulary: 'https://vocab.example/ns#' },
    );
    const widget = make(Widget, { teeth: '3', label: 'W' });
    expect(renderMicrodata(widget)).toContain('itemprop="teeth"');
    await expectSameFacts(renderMicrodata(widget), widget);
  });

  test.each(['"><img src=x>', "' onload='x", '&amp; &', 'a\r\nb'])('from the text %j', async (name) => {
    const author = make(Author, { name });
    expect(renderMicrodata(author).match(/</g)).toHaveLength(3);
    await expectSameFacts(renderMicrodata(author), author);
  });
});

test.each([
  'javascript:alert(1)',
  'JaVaScRiPt:alert(1)',
  '\x01javascript:alert(1)',
  'data:text/html,x',
  'vbscript:x',
])('%j is never a live link', (url) => {
  const view = viewOf(Person, { url });
  for (const tag of ['a', 'img', 'iframe', 'object', 'link'])
    expect(view.prop('url', tag)).toEqual({ itemprop: 'url', content: url });
  expect(view.hidden('url')).toMatch(/^<meta /);
});

test.each([
  [
    () => microdata(book).prop('price'),
    "Book.price is published as offers.price. From the entity's view, use view.item('offers').prop('price').",
  ],
  [() => microdata(book).prop('id'), 'Book.id is not published.'],
  [() => microdata(book).hidden('titel' as never), 'Did you mean "title"?'],
  [() => microdata(book).item('authors'), "has several values. Use view.items('authors')."],
  [() => microdata(book).prop('authors', 'meta'), 'has several values'],
  [() => microdata(Book).hidden('title'), 'needs values'],
  [() => microdata(Book).item('authors'), 'does not name exactly one class'],
  [() => microdata(bookRow()), 'Hydrate a plain row first'],
])('a misuse points to the fix: %#', (action, message) => expect(action).toThrow(message));

test.each([
  ['html', { itemprop: 'name' }],
  ['react', { itemProp: 'name' }],
] as const)('a map for %s can be cloned, and compares as the plain object that it is', (dialect, plain) => {
  const map = microdata(book, { dialect }).prop('title');
  assert.deepStrictEqual(structuredClone(map), map);
  assert.deepStrictEqual(map, plain);
});
