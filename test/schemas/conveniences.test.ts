import { renderMicrodata, stringifyJsonLd, toJsonLd } from 'entity-ld';
import {
  Book,
  breadcrumbs,
  Car,
  False,
  fromJsonLd,
  goog,
  ItemList,
  ListItem,
  Person,
  Place,
  Product,
  Restaurant,
  Thing,
  True,
} from 'entity-ld/schemas';
import { describe, expect, it } from 'vitest';
import { compareGraphs } from '../support/judges/jsonld.js';

describe('set and add with an object', () => {
  it('change the named properties and no others', () => {
    const book = new Book({ name: 'old', genre: 'novel', abstract: 'a' }).set({
      name: 'x',
      isbn: '1',
      abstract: null,
    });
    expect({ ...book.add({ genre: 'satire' }) }).toEqual({
      name: 'x',
      genre: ['novel', 'satire'],
      isbn: '1',
    });
  });

  it('take the options, and check names as ever', () => {
    expect(new Book().set({ name: 'Muki' }, { language: 'fi' }).first('name', 'fi')).toBe('Muki');
    const untagged = { url: 'https://a.example/', datePublished: '2031', bookFormat: 'EBook' };
    expect({ ...new Book().set(untagged as any, { language: 'fi' }) }).toEqual(untagged);
    expect(new Book().set({ shelf: 'A' }, { custom: true }).first('shelf')).toBe('A');
    expect(() => new Book().set({ autor: 'x' } as any)).toThrow('Did you mean "author"');
    expect(() => new Book().set(7 as any)).toThrow("a property's name or an object of properties, not 7");
  });
});

it('keeps a type that is added although another implies it', () => {
  expect(toJsonLd(new Car().addType(Product))['@type']).toEqual(['Car', 'Product']);
  expect(new Product().addType(Car).addType(Car).types).toEqual(['Product', 'Car']);
  expect(new Restaurant().addType(Place).addType(Thing).types).toEqual(['Restaurant', 'Place']);
  expect(new Car({ '@type': ['Car', 'Product'] }).types).toEqual(['Car', 'Product']);
  expect(new Thing().addType(Car).types).toEqual(['Car']);
});

it('has True and False, which a read value equals in either spelling', () => {
  const book = new Book({ isAccessibleForFree: True, abridged: False });
  expect(toJsonLd(book)).toEqual(
    toJsonLd(new Book({ isAccessibleForFree: true, abridged: false }), { booleans: 'schema' }),
  );
  const page = fromJsonLd({ '@type': 'Book', abridged: 'http://schema.org/False' });
  expect(page.find(Book)?.first('abridged')).toBe(False);
});

it('prints as JSON-LD that cannot end a script element', () => {
  const ada = new Person({ name: '</script><!--' });
  expect([String(ada), `${ada}`]).toEqual([stringifyJsonLd(ada), stringifyJsonLd(ada)]);
  expect(String(ada)).not.toContain('<');
  expect(JSON.parse(String(ada)).name).toBe('</script><!--');
});

describe("Google's terms", () => {
  const GOOG = 'http://schema.googleapis.com/';
  const answer = {
    '@context': {
      '@vocab': 'http://schema.org/',
      goog: GOOG,
      EntitySearchResult: 'goog:EntitySearchResult',
      resultScore: 'goog:resultScore',
      detailedDescription: 'goog:detailedDescription',
    },
    '@type': 'ItemList',
    itemListElement: {
      '@type': 'EntitySearchResult',
      resultScore: 48.5,
      result: {
        '@type': 'Person',
        name: 'Ada',
        detailedDescription: { '@type': 'Article', articleBody: 'Wrote a program.' },
      },
    },
  };

  it('stay in their namespace when they are read and written again', async () => {
    const page = fromJsonLd(answer);
    expect(await compareGraphs(answer, toJsonLd(page.items))).toMatchObject({ isomorphic: true });
    const found = page.find(goog.EntitySearchResult)!;
    expect([found.resultScore, found.first(goog.resultScore), found.first('result')]).toMatchObject([
      48.5,
      48.5,
      { name: 'Ada' },
    ]);
    expect(page.find(Person)?.has(goog.detailedDescription)).toBe(true);
    expect(page.issues).toEqual([]);
  });

  it('are written from classes', async () => {
    const result = new Person({
      name: 'Ada',
      'goog:detailedDescription': { '@type': 'Article', articleBody: 'Wrote a program.' },
    });
    const list = new ItemList({
      itemListElement: new goog.EntitySearchResult({ result, resultScore: 48.5 }),
    });
    expect(await compareGraphs(answer, toJsonLd(list))).toMatchObject({ isomorphic: true });
    expect(stringifyJsonLd(list, { context: { goog: GOOG } })).toContain('"goog:resultScore":48.5');
  });
});

it("resolves a breadcrumb's relative address against baseUrl", () => {
  const trail = breadcrumbs([
    { name: 'A', url: '/a' },
    { name: 'B', url: 'b c.html' },
    { name: 'C', url: 'https://c.example' },
    { name: 'D' },
  ]);
  const items = (options?: object) =>
    (toJsonLd(trail, options).itemListElement as any[]).map(({ item }) => item);
  const baseUrl = 'https://shop.example/x/';
  expect(items({ baseUrl })).toEqual([
    'https://shop.example/a',
    'https://shop.example/x/b%20c.html',
    'https://c.example',
    undefined,
  ]);
  expect(items()[0]).toBe('/a');
  expect(renderMicrodata(trail, { baseUrl })).toContain('href="https://shop.example/a"');
  expect(trail.all('itemListElement').every((step) => step instanceof ListItem)).toBe(true);
});
