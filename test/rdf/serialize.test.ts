import { serializeRdf } from 'entity-ld/rdf';
import { Parser } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { expect, it } from 'vitest';

const parse = (text: string, format?: string) => new Parser({ format, blankNodePrefix: '' }).parse(text);

const quads = parse(String.raw`@prefix : <https://schema.org/>.
  <https://a.example/#b> a :Book; :name "9\" pan\n😀", "Muki"@fi; :size 2; :author _:ada.`);

it.each([
  ['nt', 'N-Triples'],
  ['turtle', 'Turtle'],
  ['n3', 'N3'],
] as const)('writes %s that a strict parser reads back', async (format, name) => {
  expect(isomorphic(parse(await serializeRdf(quads, format), name), quads)).toBe(true);
  expect(await serializeRdf([], format)).toBe('');
});

it('declares only the prefixes that Turtle needs', async () => {
  expect((await serializeRdf(quads.slice(0, 2), 'turtle')).match(/^@prefix \w+/gm)).toEqual([
    '@prefix schema',
  ]);
});

it('keeps an IRI whose scheme is the name of a prefix', async () => {
  const tricky = parse('<schema:a> <https://schema.org/name> "A".');
  expect(parse(await serializeRdf(tricky, 'turtle'))).toEqual(tricky);
});

it('writes RDF/JSON', async () => {
  expect(JSON.parse(await serializeRdf(quads, 'rdf-json'))).toEqual({
    'https://a.example/#b': {
      'http://www.w3.org/1999/02/22-rdf-syntax-ns#type': [{ type: 'uri', value: 'https://schema.org/Book' }],
      'https://schema.org/name': [
        { type: 'literal', value: '9" pan\n😀' },
        { type: 'literal', value: 'Muki', lang: 'fi' },
      ],
      'https://schema.org/size': [
        { type: 'literal', value: '2', datatype: 'http://www.w3.org/2001/XMLSchema#integer' },
      ],
      'https://schema.org/author': [{ type: 'bnode', value: '_:ada' }],
    },
  });
});

it('refuses an unknown format, and a named graph that it would lose', async () => {
  await expect(serializeRdf(quads, 'xml' as any)).rejects.toThrow('nt, turtle, n3, rdf-json or rdf-xml');
  await expect(serializeRdf(parse('<a:a> <a:b> <a:c> <a:g>.'), 'nt')).rejects.toThrow('named graph');
});
