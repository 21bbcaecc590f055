/** schema.org's Microdata and RDFa examples, read by us and by the two streaming parsers. */
import type { Literal, Quad } from '@rdfjs/types';
import { readHtml } from 'entity-ld/html';
import { htmlToRdf } from 'entity-ld/rdf';
import { MicrodataRdfParser } from 'microdata-rdf-streaming-parser';
import { DataFactory, Store } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { RdfaParser } from 'rdfa-streaming-parser';
import { afterAll, describe, expect, it } from 'vitest';
import { streamedQuads } from '../support/judges/triples.js';
import { schemaOrgExamples } from './corpora.js';

const { literal, namedNode, quad } = DataFactory;
const url = 'https://example.org/page';
const RDF_TYPE = namedNode('http://www.w3.org/1999/02/22-rdf-syntax-ns#type');

/** A kind of difference. Undoing just that must make the two graphs of each listed example isomorphic. */
interface Difference {
  reason: string;
  examples: string;
  /** Changes the page that the peer reads, or the triples of both sides. */
  page?: (html: string) => string;
  triple?: (triple: Quad) => Quad[];
}

const withLiteral = (change: (object: Literal) => Literal) => (triple: Quad) =>
  triple.object.termType === 'Literal'
    ? [quad(triple.subject, triple.predicate, change(triple.object))]
    : [triple];

const MICRODATA: Difference[] = [
  {
    reason: 'The peer takes additionalType for a type under http://schema.org only; we do under https too.',
    examples:
      'eg-0434 eg-0437 eg-0439 eg-0029 eg-0031 eg-0395 eg-0217 eg-0260 eg-0262 eg-0265 eg-0257 eg-0256',
    triple: (triple) =>
      triple.predicate.value.endsWith('/additionalType')
        ? [triple, quad(triple.subject, RDF_TYPE, triple.object)]
        : [triple],
  },
  {
    reason: 'The peer gives a <time> its datatype only when the value stands in datetime.',
    examples: 'eg-0374 eg-0376 eg-0367',
    page: (html) =>
      html
        .replace(/(<time [^>]*)content=/g, '$1datetime=')
        .replace(/(<time itemprop="\w+")>([\d-]+)</g, '$1 datetime="$2">$2<'),
  },
  {
    reason: 'The peer states the itemtype of an element without itemscope as a type of the item around it.',
    examples: 'eg-0427 eg-0208',
    page: (html) => html.replace(/(<\w+ itemprop="\w+") itemtype="[^"]+">/g, '$1>'),
  },
  {
    reason: "The peer lets one element's lang run on to its later siblings.",
    examples: 'eg-0454',
    triple: withLiteral((object) =>
      object.value.startsWith('La trahison') ? object : literal(object.value),
    ),
  },
  {
    reason: 'An empty itemid is the page to the peer. We take it for no id, or all such items would merge.',
    examples: 'eg-0238',
    page: (html) => html.replace('itemid=""', ''),
  },
];

const RDFA: Difference[] = [
  {
    reason:
      'For vocab="https://schema.org" we add the missing slash. The peer drops the first letter of each term.',
    examples: 'eg-0442 eg-0443 eg-0433 eg-0395',
    page: (html) => html.replace(/(vocab="https?:\/\/schema\.org)"/g, '$1/"'),
  },
  {
    reason: "The peer leaves a nested property's text out of the outer property's value.",
    examples: 'eg-0028',
    triple: withLiteral((object) => literal(object.value.replace(/(Description: )ABC Company Inc\./, '$1'))),
  },
];

describe.each([
  {
    syntax: 'microdata' as const,
    count: 138,
    differences: MICRODATA,
    peer: () => new MicrodataRdfParser({ baseIRI: url }),
  },
  {
    syntax: 'rdfa' as const,
    count: 119,
    differences: RDFA,
    peer: () => new RdfaParser({ baseIRI: url, contentType: 'text/html' }),
  },
])('the $syntax examples', ({ syntax, count, differences, peer }) => {
  const examples = schemaOrgExamples().filter((example) => example[syntax]);
  const tally = { same: 0, explained: 0 };
  afterAll(() =>
    console.log(
      `${syntax}: of ${examples.length}, ${tally.same} as the peer and ${tally.explained} explained.`,
    ),
  );

  async function peerQuads(html: string) {
    const quads = await streamedQuads(peer() as any, html);
    return quads.filter(({ predicate }) => predicate.value !== 'http://www.w3.org/ns/rdfa#usesVocabulary');
  }

  it('are all there', () => expect(examples).toHaveLength(count));

  it.each(examples)('$id gives the triples of the peer, or differs for a known reason', async (example) => {
    // The peers have no HTML tree builder, and would take a fragment's first element for the root.
    const html = /<html/i.test(example[syntax]!)
      ? example[syntax]!
      : `<html><body>${example[syntax]}</body></html>`;
    const ours = htmlToRdf(html, { url, formats: [syntax] });
    expect(readHtml(html, { url, formats: [syntax] }).items.length).toBeGreaterThanOrEqual(
      Math.min(ours.length, 1),
    );

    const difference = differences.find(({ examples }) => examples.split(' ').includes(example.id));
    expect(isomorphic(ours, await peerQuads(html))).toBe(!difference);
    if (difference) {
      const { page = (same) => same, triple = (same) => [same] } = difference;
      const undo = (quads: Quad[]) => [...new Store(quads.flatMap(triple))];
      expect(isomorphic(undo(ours), undo(await peerQuads(page(html))))).toBe(true);
    }
    tally[difference ? 'explained' : 'same']++;
  });
});
