import { Graph, ItemProp, SchemaType } from 'entity-ld';
import { readHtml } from 'entity-ld/html';
import { Book, fromJsonLd, Person } from 'entity-ld/schemas';
import { checkVocabulary } from 'entity-ld/validate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPath } from '../../src/base/issue.js';

const doc = (type, properties = {}) => ({ '@context': 'https://schema.org', '@type': type, ...properties });
const brief = (input, options?) =>
  checkVocabulary(input, options).map(
    ({ severity, code, path }) => `${severity} ${code} ${formatPath(path)}`,
  );
const messageOf = (input) =>
  checkVocabulary(input)
    .map(({ message }) => message)
    .join('\n');

describe('checkVocabulary on terms', () => {
  it('suggests the type and the property that were meant', () => {
    expect(messageOf(doc('Recipie'))).toBe('"Recipie" is not a schema.org type. Did you mean "Recipe"?');
    expect(checkVocabulary(doc('Book', { auther: 'Ada' }))).toEqual([
      {
        code: 'unknown-property',
        path: ['auther'],
        severity: 'error',
        message: '"auther" is not a schema.org property. Did you mean "author"?',
      },
    ]);
  });

  it('says where a misplaced property belongs, once for all its values', () => {
    expect(brief(doc('Person', { isbn: ['1', '2'] }))).toEqual(['error misplaced-property isbn']);
    expect(messageOf(doc('Person', { isbn: '1' }))).toContain('"isbn" is a property of Book, not of Person.');
  });

  it('names the successor of a superseded type or property', () => {
    expect(messageOf(doc('Movie', { actors: 'Ada' }))).toBe('"actors" is superseded. Use "actor".');
    expect(brief(doc('UserLikes'))).toEqual(['warning superseded @type']);
  });

  it('reports what the reader had to repair', () => {
    expect(brief(doc('recipe'))).toEqual(['warning wrong-case @type']);
    expect(brief({ '@type': 'Recipe' })).toEqual(['warning missing-context ']);
  });

  it('warns of an item without a type', () => {
    expect(brief(doc('Book', { author: { name: 'Ada' } }))).toEqual(['warning missing-type author']);
  });

  it('judges a reverse property on the item that it is about', () => {
    expect(brief(doc('Person', { '@reverse': { author: { '@type': 'Book' } } }))).toEqual([]);
    expect(brief(doc('Person', { '@reverse': { author: { '@type': 'Place' } } }))).toEqual([
      'error misplaced-property @reverse.author',
    ]);
  });

  it.each(['constructor', 'toString', 'first', 'types'])(
    'takes "%s" for just another unknown name',
    (name) => {
      expect(brief(doc(name, { [name]: 1 }))).toEqual([
        'error unknown-type @type',
        `error unknown-property ${name}`,
      ]);
    },
  );

  it('checks the property in front of -input', () => {
    expect(messageOf(doc('SearchAction', { 'qeury-input': 'required' }))).toContain('Did you mean "query"?');
  });
});

describe('checkVocabulary on values', () => {
  it.each([
    ['Book', 'author', 'Ada'],
    ['Book', 'license', 'All rights reserved'],
    ['Book', 'datePublished', ['1987', 1987, '2031-03', '2031-03-09T20:00:00+05:30']],
    ['Book', 'numberOfPages', [320, '320']],
    ['Book', 'isAccessibleForFree', [false, 'True', 'https://schema.org/False']],
    ['Book', 'url', ['https://a.example/ü?q={q}', '/books/1', 'a.html', 'mailto:a@a.example']],
    ['Book', 'name', [7, { '@value': 'Muki', '@language': 'fi' }]],
    ['Book', 'author', { '@id': 'https://elsewhere.example/#ada' }],
    ['Book', 'mainEntityOfPage', { '@id': '#main' }],
    ['Book', 'https://my.example/shelf', { '@type': 'https://my.example/Shelf', isbn: '1' }],
    [['Book', 'Product'], 'sku', 'B-1'],
    ['Restaurant', 'geo', { '@type': 'GeoCoordinates' }],
    ['Offer', 'availability', ['InStock', 'http://schema.org/InStock', { '@id': 'schema:SoldOut' }]],
    ['Offer', 'businessFunction', 'http://purl.org/goodrelations/v1#Sell'],
    ['ImageObject', 'width', [1200, '1200 px']],
    ['Recipe', 'cookTime', ['PT1H30M', 'P2W', '']],
    ['SearchAction', 'query-input', 'required name=q'],
    ['Movie', 'actor', { '@type': 'PerformanceRole', actor: { '@type': 'Person' }, characterName: 'Ann' }],
  ])('accepts %s.%s: %j', (type, property, value) => {
    expect(brief(doc(type, { [property]: value }))).toEqual([]);
  });

  it.each([
    ['Book', 'datePublished', '03/04/2024', 'error invalid-date', 'ISO 8601 date'],
    ['Book', 'datePublished', '2023-02-30', 'error invalid-date', 'not "2023-02-30"'],
    ['Book', 'datePublished', '2021-12-30 00:59:12', 'warning invalid-date', 'Write "2021-12-30T00:59:12".'],
    ['OpeningHoursSpecification', 'opens', '9 am', 'error invalid-time', '09:30'],
    ['Recipe', 'cookTime', '1 hour 30 min', 'error invalid-duration', 'Write "PT1H30M".'],
    ['Recipe', 'cookTime', 'PTH25MS', 'error invalid-duration', 'PT1H30M'],
    ['Movie', 'duration', 'long', 'error invalid-duration', 'not "long"'],
    ['Book', 'url', 'not a url', 'error invalid-url', 'takes a URL'],
    ['Book', 'url', 'www.a.example', 'error invalid-url', 'Write "https://www.a.example".'],
    ['Book', 'url', 'https://', 'error invalid-url', 'takes a URL'],
    ['Book', 'url', 'undefined', 'warning invalid-url', 'takes a URL'],
    ['Book', 'image', 'https//a.example/a.png', 'error invalid-url', 'takes a URL'],
    ['Book', 'image', 'https://a.example/a b.png', 'warning invalid-url', 'a%20b.png'],
    ['Book', 'numberOfPages', 1.5, 'error out-of-range', 'a whole number'],
    ['Book', 'isAccessibleForFree', 'yes', 'error out-of-range', 'true or false'],
    ['Book', 'author', 7, 'error out-of-range', 'takes Organization or Person, not 7'],
    ['Book', 'author', { '@type': 'Place' }, 'error out-of-range', 'not Place'],
    ['Book', 'name', { '@type': 'Person' }, 'error out-of-range', 'takes Text'],
    ['Offer', 'availability', 'https://schema.org/InStok', 'error out-of-range', 'Did you mean "InStock"?'],
    [
      'Offer',
      'availability',
      { '@id': 'schema:Monday' },
      'error out-of-range',
      'not a member of ItemAvailability',
    ],
    ['Book', 'author', { '@id': '#ada' }, 'error dangling-reference', '"#ada"'],
    ['Book', 'author', { '@id': '_:ada' }, 'error dangling-reference', 'no item here has that id'],
  ])('refuses %s.%s: %j', (type, property, value, verdict, advice) => {
    expect(brief(doc(type, { [property]: value }))).toEqual([`${verdict} ${property}`]);
    expect(messageOf(doc(type, { [property]: value }))).toContain(advice);
  });

  it('checks the value inside a Role', () => {
    const actor = { '@type': 'Role', actor: { '@type': 'Place' } };
    expect(brief(doc('Movie', { actor }))).toEqual(['error out-of-range actor.actor']);
  });

  it('follows references, and takes the fragments of baseUrl for local', () => {
    const book = doc('Book', { author: { '@id': 'https://a.example/b#ada' } });
    const baseUrl = 'https://a.example/b';
    expect(brief(book, { baseUrl })).toEqual(['error dangling-reference author']);
    expect(brief([book, doc('Person', { '@id': '#ada' })], { baseUrl })).toEqual([]);
    expect(brief([book, doc('Place', { '@id': '#ada' })], { baseUrl })).toEqual([
      'error out-of-range [0].author',
    ]);
  });
});

describe('what checkVocabulary takes', () => {
  @SchemaType('Book')
  class Novel {
    @ItemProp('datePublished', { type: 'Text' }) published = 'soon';
  }
  const thing = () => new Book({ datePublished: 'soon' });
  const json = doc('Book', { datePublished: 'soon' });

  it.each([
    ['a decorated entity', () => new Novel()],
    ['a Thing', thing],
    ['a list of one', () => [thing()]],
    [
      'a Graph',
      () => {
        const graph = new Graph();
        graph.add(new Novel());
        return graph;
      },
    ],
    ['JSON-LD', () => json],
    ['JSON-LD text', () => JSON.stringify(json)],
    ['a page', () => fromJsonLd(json)],
  ])('%s', (_name, input) => {
    expect(brief(input())).toEqual(['error invalid-date datePublished']);
  });

  it('a list of all kinds, with paths that start at the position', () => {
    expect(brief([new Novel(), thing(), json])).toEqual(
      [0, 1, 2].map((at) => `error invalid-date [${at}].datePublished`),
    );
  });

  it('a Thing that was read and then given an entity and a Date', () => {
    const person = fromJsonLd(doc('Person')).find(Person)!;
    person.set('subjectOf', new Novel()).set('birthDate', new Date(0));
    expect(brief(person)).toEqual(['error invalid-date subjectOf.datePublished']);
  });

  it('text and pages, whose issues have the line of the very value', () => {
    const text = '{"@context": "https://schema.org", "@type": "Book",\n"url": [\n"/a",\n"a b"]}';
    expect(checkVocabulary(text)).toMatchObject([{ path: ['url', 1], line: 4, column: 1 }]);
    const page = readHtml('<p itemscope itemtype="https://schema.org/Book">\n  <b itemprop="auther">Ada</b>');
    expect(checkVocabulary(page)).toMatchObject([{ code: 'unknown-property', line: 2, column: 3 }]);
  });

  it('but not text that is no JSON, nor nothing', () => {
    expect(() => checkVocabulary('{\n"a": }')).toThrow('line 2');
    expect(() => checkVocabulary(undefined as never)).toThrow('not undefined');
  });

  it('a ring of 20,000 references', () => {
    const size = 20_000;
    const people = Array.from({ length: size }, (_, at) => ({
      '@type': 'Person',
      '@id': `#${at}`,
      knows: { '@id': `#${(at + 1) % size}` },
    }));
    Object.assign(people.at(-1)!, { isbn: '1' });
    expect(brief({ '@context': 'https://schema.org', '@graph': people })).toEqual([
      `error misplaced-property [${size - 1}].isbn`,
    ]);
  });

  it('any JSON as a value, with a message for each issue', () => {
    const property = fc.constantFrom(
      'author',
      'url',
      'availability',
      'cookTime',
      'position',
      '@reverse',
      '@type',
      '@id',
    );
    fc.assert(
      fc.property(fc.dictionary(property, fc.jsonValue()), (properties) =>
        checkVocabulary(doc('Recipe', properties)).every(
          ({ message }) => message && !message.includes('[object'),
        ),
      ),
      { seed: 6, numRuns: 300 },
    );
  });
});

describe('a foreign address in place of an enumeration member', () => {
  it.each(['InStok', 'InStock', 'https://shema.org/InStock/'])('is a warning for the link %s', (href) => {
    const html = `<p itemscope itemtype="https://schema.org/Offer"><link itemprop=availability href="${href}">`;
    const page = readHtml(html, { url: 'https://shop.example/mug' });
    expect(brief(page)).toEqual(['warning foreign-member availability']);
    expect(messageOf(page)).toContain('Did you mean "https://schema.org/InStock"?');
  });

  it("passes if it is like no member, or is one of GoodRelations'", () => {
    expect(brief(doc('Offer', { availability: 'https://v.example/OnTheBoat' }))).toEqual([]);
    const dayOfWeek = 'http://purl.org/goodrelations/v1#Monday';
    expect(brief(doc('OpeningHoursSpecification', { dayOfWeek }))).toEqual([]);
  });
});
