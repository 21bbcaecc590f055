import { Graph, toJsonLd } from 'entity-ld';
import { htmlToRdf, serializeRdf, toRdf } from 'entity-ld/rdf';
import { Book, Person } from 'entity-ld/schemas';
import { isomorphic } from 'rdf-isomorphic';
import { RdfaParser } from 'rdfa-streaming-parser';
import { describe, expect, it } from 'vitest';
import { entityClass, make } from '../support/classes.js';
import { quadsOf, withOneSchemaNamespace } from '../support/judges/jsonld.js';
import { streamedQuads } from '../support/judges/triples.js';
import { PAGE_URL, read } from '../support/pages.js';

const baseUrl = 'https://a.example/';
const User = entityClass('User', 'Person', { name: {}, url: { type: 'URL' } });
const row = { name: 'Ada', url: '/ada', password: 'secret' };
const book = new Book({
  '@id': '#b',
  numberOfPages: 3,
  datePublished: '2020-01-02',
  author: { '@list': [new Person({ name: { '@value': 'A', '@language': 'fi' } })] },
});

describe('toRdf', () => {
  it.each([
    ['an entity', make(User, row), {}],
    ['a row', row, { as: User }],
    ['rows', [row, row], { as: User }],
    ['a Thing', book, {}],
    ['a Graph', new Graph([book, make(User, row)]), {}],
    ['a list of both kinds', [book, { '@type': 'Place', name: 'P' }], {}],
  ])('gives the triples that jsonld.js finds in the JSON-LD of %s', async (_, input, options) => {
    const document = toJsonLd(input, { ...options, baseUrl });
    const expected = await quadsOf(document);
    expect(expected.length).toBeGreaterThan(2);
    for (const quads of [
      toRdf(input, { ...options, baseUrl }),
      toRdf(document),
      toRdf(JSON.stringify(document)),
    ])
      expect(isomorphic(withOneSchemaNamespace(quads), expected)).toBe(true);
  });

  it("applies a document's own context, and tells of one that it cannot", () => {
    const document = { '@context': ['https://ctx.example/', { '@vocab': 'https://v.example/' }], teeth: 12 };
    const codes: string[] = [];
    const quads = toRdf(document, { onIssue: ({ code }) => codes.push(code) });
    expect([quads.map(({ predicate }) => predicate.value), codes]).toEqual([
      ['https://v.example/teeth'],
      ['unknown-context'],
    ]);
  });

  it('spells a double as jsonld.js does, unless that would round it', async () => {
    const spelled = (value: number) => toRdf({ '@context': 'https://schema.org', value })[0]!.object.value;
    for (const value of [8.2, 0.5, -1e-7, 1e21])
      expect(spelled(value)).toBe(
        (
          await quadsOf({
            '@context': 'https://schema.org',
            value: { '@value': value, '@type': 'xsd:double' },
          })
        )[0]!.object.value,
      );
    expect(Number(spelled(0.1 + 0.2))).toBe(0.1 + 0.2);
  });

  it('never states what a class does not publish', async () => {
    const text = await serializeRdf(
      toRdf({ '@context': 'https://schema.org', author: make(User, row) }),
      'nt',
    );
    expect(text).toContain('"Ada"');
    expect(text).not.toContain('secret');
    expect(() => toRdf(row)).toThrow('`as`');
    expect(() => toRdf({ '@type': 'Book', author: make(class Row {}, row) })).toThrow('@SchemaType');
  });
});

describe("RDFa's statements about the page itself", () => {
  const head = `<html lang="en"><meta property="og:title" content="Mug"><meta property="dc:title" content="Blue">
    <link rel="dc:source" href="/src"><link rel="stylesheet" href="a.css">`;

  it.each([head, `${head}<p vocab="https://schema.org/" typeof="Person"><b property="name">A</b></p>`])(
    'are the triples that an independent parser finds, and make no item: case %#',
    async (html) => {
      const peer = await streamedQuads(
        new RdfaParser({ baseIRI: PAGE_URL, contentType: 'text/html' }) as any,
        html,
      );
      const expected = peer.filter(({ predicate }) => !predicate.value.endsWith('usesVocabulary'));
      expect(expected.length).toBeGreaterThanOrEqual(3);
      expect(isomorphic(htmlToRdf(html, { url: PAGE_URL }), expected)).toBe(true);
      expect(read(html).items.map(({ types }) => types)).toEqual(html === head ? [] : [['Person']]);
    },
  );
});

it("takes WordPress's link to its API for no statement, so that its pages can be RDF/XML", () => {
  expect(htmlToRdf('<link rel="https://api.w.org/" href="/wp-json/">')).toEqual([]);
});
