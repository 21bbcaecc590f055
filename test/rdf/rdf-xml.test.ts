import { serializeRdf } from 'entity-ld/rdf';
import { DataFactory, Parser } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { expect, it } from 'vitest';
import { parseRdfXml } from '../support/judges/triples.js';

const { blankNode, literal, namedNode, quad } = DataFactory;
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const stating = (property: string, text = 'x') => [
  quad(blankNode('1 st'), namedNode(property), literal(text)),
];
const survives = async (quads: any[]) =>
  isomorphic(await parseRdfXml(await serializeRdf(quads, 'rdf-xml')), quads);

it('writes every kind of term so that an independent parser reads the same graph', async () => {
  const quads = new Parser().parse(`@prefix : <https://schema.org/>.
    <https://a.example/?a=1&b='2'> a :Book; :name "Muki"@fi, ""; :size 2; :author [ :knows <urn:x:1> ];
      <http://schema.org/step> ("a" "b"); :text "<b>x</b>"^^<${RDF}XMLLiteral>.`);
  expect(await survives(quads)).toBe(true);
  expect(await survives([])).toBe(true);
});

it.each([
  '</a> & &amp; "b" \'c\' ]]> <br/>',
  '  padded\t',
  ' ',
  'a\r\nb\rc\n',
  '\u0085\u2028\u007f',
  '😀',
  'true',
])('keeps the text %j', async (text) =>
  expect(await survives(stating('https://schema.org/name', text))).toBe(true),
);

it.each([
  'https://v.example/3d',
  'http://ogp.me/ns#image:width',
  'fb:app_id',
  'https://v.example/?a&größe',
  `${RDF}_1`,
])('names the property %s', async (property) => expect(await survives(stating(property))).toBe(true));

it.each([
  ['a\u0000', 'U+0000'],
  ['\u001b[0m', 'U+001B'],
  ['\ud800', 'U+D800'],
  ['\uffff', 'U+FFFF'],
])('refuses the text %j, and names the character and the property', async (text, character) => {
  await expect(serializeRdf(stating('https://schema.org/name', text), 'rdf-xml')).rejects.toThrow(
    `cannot hold ${character}, which stands in the text of <https://schema.org/name>`,
  );
});

it.each([
  'https://v.example/12',
  'https://v.example/a/',
  `${RDF}li`,
  `${RDF}about`,
  'http://www.w3.org/2000/xmlns/a',
])('refuses the property %s by name', (property) =>
  expect(serializeRdf(stating(property), 'rdf-xml')).rejects.toThrow(
    `cannot name the property <${property}>`,
  ),
);
