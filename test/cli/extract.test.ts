import { join } from 'node:path';
import { Parser } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { describe, expect, it } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { runCli } from '../support/cli.js';
import { parseRdfXml } from '../support/judges/triples.js';
import { listen } from '../support/servers.js';
import { jsonLd, page, site } from './site.js';

const ada = { '@type': 'Person', name: 'Åda' };
const book = { '@type': 'Book', name: 'no', datePublished: '2031-03-09', author: ada };
const extract = (args: string[], stdin?: string | Uint8Array) => runCli(['extract', ...args], { stdin });
const triples = (text: string, format = 'N-Triples') => new Parser({ format }).parse(text);

describe('entity-ld extract', () => {
  it('prints the same JSON-LD for a page, a JSON-LD file, standard input and an address', async () => {
    const folder = site({ 'a.html': page(book), 'a.json': jsonLd(book) });
    const origin = await listen((_request, response) => response.end(page(book)));
    for (const input of [join(folder, 'a.html'), join(folder, 'a.json'), '-', origin]) {
      const { code, stdout, stderr } = await extract([input], jsonLd(book));
      expect([code, JSON.parse(stdout), stderr]).toEqual([0, JSON.parse(jsonLd(book)), '']);
    }
  });

  it('writes YAML that both of its versions read as the JSON-LD', async () => {
    const { stdout } = await extract(['-', '--format', 'yaml'], page(book));
    for (const version of ['1.1', '1.2'] as const)
      expect(parse(stdout, { version })).toEqual(JSON.parse(jsonLd(book)));
  });

  it('states one graph in every RDF format, for several files too', async () => {
    const folder = site({ 'a.html': page(book), 'b.jsonld': jsonLd(book) });
    const written = async (format) => (await extract([folder, '--format', format])).stdout;
    const expected = triples(await written('nt'));
    expect(expected).toHaveLength(12);
    expect(isomorphic(triples(await written('turtle'), 'Turtle'), expected)).toBe(true);
    expect(isomorphic(triples(await written('n3'), 'text/n3'), expected)).toBe(true);
    expect(Object.keys(JSON.parse(await written('rdf-json')))).toHaveLength(4);
    expect(isomorphic(await parseRdfXml(await written('rdf-xml')), expected)).toBe(true);
  });

  it('names the file that RDF/XML cannot hold, and still writes the others', async () => {
    const folder = site({
      'a.jsonld': jsonLd({ ...ada, name: 'bell\u0007' }),
      'b.jsonld': jsonLd({ ...ada, name: 'a\r\u0085b' }),
    });
    const { code, stdout, stderr } = await extract([folder, '--format', 'rdf-xml']);
    expect(code).toBe(2);
    expect(stderr).toMatch(/a\.jsonld: RDF\/XML cannot hold U\+0007/);
    expect((await parseRdfXml(stdout)).map(({ object }) => object.value)).toEqual([
      'http://schema.org/Person',
      'a\r\u0085b',
    ]);
  });

  it.each([
    '/person/i',
    '/^Person$/',
    'schema.org/Person',
    'https://schema.org/Person',
    'http://schema.org/person/',
    'schema:Person',
  ])('selects a type with -t %s', async (type) => {
    const { stdout } = await extract(['-', '-t', type], page(book));
    expect(JSON.parse(stdout)).toEqual(JSON.parse(jsonLd(ada)));
  });

  it('takes an IRI for the whole type, in any vocabulary', async () => {
    const input = page({
      '@graph': [{ '@type': 'BookStore' }, { '@type': 'Book' }, { '@type': 'https://v.example/ns#Gear' }],
    });
    for (const [iri, type] of [
      ['https://schema.org/Book', 'Book'],
      ['https://v.example/ns#Gear', 'https://v.example/ns#Gear'],
    ])
      expect(JSON.parse((await extract(['-', '-t', iri!], input)).stdout)['@type']).toBe(type);
  });

  it('reads a .json file that holds a script element, and refuses other HTML in its own words', async () => {
    const folder = site({
      'a.json': `<script type="application/ld+json">${jsonLd(ada)}</script>`,
      'b.json': '<h1>502</h1>',
    });
    const { stdout, stderr } = await extract([join(folder, 'a.json'), join(folder, 'b.json')]);
    expect(JSON.parse(stdout)).toEqual([JSON.parse(jsonLd(ada))]);
    expect(stderr).toMatch(/b\.json: This is given as JSON, but is HTML without a JSON-LD script/);
  });

  it('says why JSON-LD in a Markdown fence is not read', async () => {
    expect((await extract(['-'], `\`\`\`json\n${jsonLd(ada)}\n\`\`\``)).stderr).toMatch(
      /warning: .*Remove the fence/,
    );
  });

  it('only warns of a near miss, which check fails', async () => {
    expect((await extract(['-'], '<p itemtype="https://schema.org/Book">')).stderr).toMatch(
      /warning: .*itemscope/,
    );
  });

  it('points to the encoding where that breaks JSON, and reads it with --charset', async () => {
    // 表 in Shift_JIS ends in the byte of a backslash.
    const bytes = Buffer.from(jsonLd({ ...ada, name: '*' }).replace('*', '\x95\x5c'), 'latin1');
    expect((await extract(['-'], bytes)).stderr).toMatch(/encoding may be the cause.*--charset/);
    expect(JSON.parse((await extract(['-', '--charset', 'shift_jis'], bytes)).stdout).name).toBe('表');
  });

  it('selects by type in any case and at any depth, with what the item refers to', async () => {
    const stdin = page({
      '@graph': [
        { ...book, author: { ...ada, worksFor: { '@id': '#co' } } },
        { '@id': '#co', '@type': 'NGO', name: 'Co' },
      ],
    });
    const selected = JSON.parse((await extract(['-', '--type', '^per'], stdin)).stdout);
    expect(selected).toMatchObject({ '@type': 'Person', worksFor: { name: 'Co' } });
    const quads = triples((await extract(['-', '--type', '^per', '--format', 'nt'], stdin)).stdout);
    expect(
      quads.filter(({ object }) => object.termType === 'Literal').map(({ object }) => object.value),
    ).toEqual(['Åda', 'Co']);
  });

  it('says on standard error when nothing is found or matches', async () => {
    expect(await extract(['-'], '<p>Hello')).toMatchObject({
      code: 0,
      stderr: '<stdin>: no structured data\n',
    });
    expect((await extract(['-', '--type', 'car'], page(book))).stderr).toContain(
      'no item of a type that matches car',
    );
  });

  it('gives each file of a folder its own address under --base', async () => {
    const item = page({ ...ada, '@id': '#me' });
    const folder = site({
      'index.html': item,
      'a b/INDEX.HTM': item,
      'a b/c#1.html': item,
      '.cache/x.html': item,
      'node_modules/x.html': item,
      'manifest.json': '{}',
    });
    const documents = JSON.parse((await extract([folder, '--base', 'https://a.example/shop'])).stdout);
    expect(documents.map((document) => document['@id'])).toEqual([
      'https://a.example/shop/a%20b/#me',
      'https://a.example/shop/a%20b/c%231.html#me',
      'https://a.example/shop/#me',
    ]);
  });

  it('keeps the local ids of different files apart', async () => {
    const [blank, fragment] = ['_:me', '#me'].map((id) => page({ ...ada, '@id': id }));
    const folder = site({ 'a.html': blank + fragment, 'b.html': blank + fragment });
    const [first, second] = JSON.parse((await extract([folder])).stdout).map(
      (document) => document['@graph'][0]['@id'],
    );
    expect(first).not.toBe(second);
    const quads = triples((await extract([folder, '--format', 'nt'])).stdout);
    expect(new Set(quads.map(({ subject }) => subject.value)).size).toBe(4);
  });

  it('goes on after a bad file, and still writes a whole document', async () => {
    const folder = site({
      'a.jsonld': '{\n"a": }',
      'b.html': page(ada),
      'c.html': new Uint8Array([1, 2, 0, 0]),
      'd.html': page(ada),
    });
    const { code, stdout, stderr } = await extract([folder, join(folder, 'gone.html')]);
    expect([code, JSON.parse(stdout).length]).toEqual([2, 2]);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^error: .*a\.jsonld: .*line 2, column 6/),
      expect.stringMatching(/c\.html: This is binary data/),
      expect.stringMatching(/gone\.html: There is no such file or folder\.$/),
    ]);
    expect(parseAllDocuments((await extract([folder, '--format', 'yaml'])).stdout)).toHaveLength(2);
  });

  it('reads JSON-LD for RDF as for any format: every digit stays, and a second mark is no fault', async () => {
    const json = '{"@context":"https://schema.org","gtin":12345678901234567891}';
    const { stdout } = await extract(['-', '--format', 'nt'], `\ufeff\ufeff${json}`);
    expect(triples(stdout)[0].object.value).toBe('12345678901234567891');
  });

  it('reads other encodings, by their mark or by --charset', async () => {
    const nameIn = async (bytes, ...args) => JSON.parse((await extract(['-', ...args], bytes)).stdout).name;
    expect(await nameIn(Buffer.from(`\ufeff${jsonLd(ada)}`, 'utf16le'))).toBe('Åda');
    expect(await nameIn(Buffer.from(page(ada), 'latin1'), '--charset', 'windows-1251')).toBe('\u0415da');
  });

  it.each([
    ['jsonld', (text) => JSON.parse(text).name],
    ['yaml', (text) => parse(text).name],
    ['nt', (text) => triples(text)[1].object.value],
    ['turtle', (text) => triples(text, 'Turtle')[1].object.value],
  ])('escapes control characters in %s, and loses none', async (format, nameIn) => {
    const name = 'a\x1b[2J\x1a\x7f\x9b\\\x85b\rc';
    const { stdout } = await extract(['-', '--format', format], jsonLd({ ...ada, name }));
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
    expect(nameIn(stdout)).toBe(name);
  });
});
