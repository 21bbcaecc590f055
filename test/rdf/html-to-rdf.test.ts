import { htmlToRdf, type HtmlToRdfOptions, MicrodataError } from 'entity-ld/rdf';
import { Parser } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { describe, expect, it } from 'vitest';
import { block, PAGE_URL, scope, script } from '../support/pages.js';

const PREFIXES = `@prefix : <https://schema.org/>. @prefix sdo: <http://schema.org/>.
  @prefix xsd: <http://www.w3.org/2001/XMLSchema#>.`;

function expectTriples(html: string, turtle: string, options?: HtmlToRdfOptions) {
  const quads = htmlToRdf(html, { url: PAGE_URL, ...options });
  const expected = new Parser({ baseIRI: PAGE_URL }).parse(PREFIXES + turtle);
  expect(isomorphic(quads, expected), JSON.stringify(quads, null, 1)).toBe(true);
  expect(quads).toHaveLength(expected.length);
}

describe('Microdata as RDF', () => {
  it("keeps the exact text and the page's language", () => {
    const html = `<html lang=en_GB>${scope('Book', '<div itemprop=name> a<p>b<style>c</style></div><b itemprop=isbn lang="">1</b>')}`;
    expectTriples(html, '[ a :Book; :name " abc"@en-GB; :isbn "1" ].');
  });

  it('types times and numbers by their form', () => {
    const times = [
      '2024',
      '2024-03',
      '2024-03-10',
      '12:00:00Z',
      '2024-03-10T12:00:00',
      'PT5M',
      'PT',
      '12:00',
    ];
    expectTriples(
      scope(
        'Thing',
        `${times.map((time) => `<time itemprop=t>${time}</time>`).join('')}<data itemprop=n value=1></data><meter itemprop=n value=.5></meter>`,
      ),
      `[ a :Thing; :n 1, ".5"^^xsd:double; :t "2024"^^xsd:gYear, "2024-03"^^xsd:gYearMonth, "2024-03-10"^^xsd:date,
        "12:00:00Z"^^xsd:time, "2024-03-10T12:00:00"^^xsd:dateTime, "PT5M"^^xsd:duration, "PT", "12:00" ].`,
    );
  });

  it('states additionalType as a type too, and each triple once', () => {
    const link = '<link itemprop=additionalType href="https://a.example/Mug">';
    expectTriples(
      scope('Product', link + link),
      '[ a :Product, <https://a.example/Mug>; :additionalType <https://a.example/Mug> ].',
    );
  });

  it("names properties by the owner's vocabulary, or by the page where there is none", () => {
    const inner = '<p itemscope itemprop=author><b itemprop=name>A</b></p>';
    expectTriples(
      `${scope('Book', inner)}<p itemscope><b itemprop=size>1</b>`,
      '[ a :Book; :author [ :name "A" ] ]. [ <#size> "1" ].',
    );
  });

  it('follows a registry', () => {
    const registry = {
      '@comment': '',
      'https://v.example/terms': { properties: { title: { subPropertyOf: ['https://schema.org/name'] } } },
    };
    expectTriples(
      '<p itemscope itemtype="https://v.example/terms/a/Book"><b itemprop=title>A</b>',
      '[ a <https://v.example/terms/a/Book>; <https://v.example/terms#title> "A"; :name "A" ].',
      { registry },
    );
  });

  it('refuses an item that contains itself, and says where', () => {
    const convert = () => htmlToRdf(`\n${scope('Thing', '', 'id=a itemprop=about itemref=a')}`);
    expect(convert).toThrow(MicrodataError);
    expect(convert).toThrow('line 2, column 1');
  });
});

describe('htmlToRdf', () => {
  it("gives JSON-LD's numbers, lists and reverse properties, and leaves its entities alone", () => {
    const node = {
      '@id': '#a',
      name: 'a &amp; b',
      size: [2, 2.5, true],
      step: { '@list': ['x', { '@id': '_:b' }] },
      '@reverse': { about: { '@id': '_:b' } },
    };
    expectTriples(
      block(node),
      '<#a> sdo:name "a &amp; b"; sdo:size 2, 2.5E0, true; sdo:step ("x" _:b). _:b sdo:about <#a>.',
    );
  });

  it("gives RDFa's datatypes, and nothing for a term without a vocabulary", () => {
    expectTriples(
      '<p typeof="schema:Book Thing"><b property="name schema:isbn" datatype="xsd:token">1</b>',
      '[ a sdo:Book; sdo:isbn "1"^^xsd:token ].',
    );
  });

  it('escapes what no IRI may hold, so that a page cannot write triples of its own', () => {
    expectTriples(
      scope('Thing', '<link itemprop=url href="a:b> <a:c> {d}">'),
      '[ a :Thing; :url <a:b%3E%20%3Ca:c%3E%20%7Bd%7D> ].',
    );
  });

  it('resolves against a reserved name when the page has no address', () => {
    expectTriples(scope('Thing', '', 'itemid="#a"'), '<https://base.invalid/#a> a :Thing.', {
      url: undefined,
    });
  });

  it('never gives two pages the same blank node', () => {
    const html = script({ '@id': '_:a', '@type': 'https://schema.org/Book' });
    expect(htmlToRdf(html)[0]!.subject.equals(htmlToRdf(html)[0]!.subject)).toBe(false);
  });
});
