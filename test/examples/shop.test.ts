import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { MicrodataRdfParser } from 'microdata-rdf-streaming-parser';
import { DataFactory, type Quad } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { quadsOf } from '../support/judges/jsonld.js';
import { streamedQuads } from '../support/judges/triples.js';

const out = mkdtempSync(join(tmpdir(), 'entity-ld-demo-'));
const read = (name: string) => readFileSync(join(out, name), 'utf8');
let account: string;
let page: string;
let document: any;

/** The syntaxes differ in how they type a value: microdata has no numbers, and JSON-LD no links to members. */
function withValueAsText({ subject, predicate, object }: Quad) {
  const text = DataFactory.literal(String(Number(object.value) || object.value));
  return DataFactory.quad(subject, predicate, object.termType === 'BlankNode' ? object : text);
}

beforeAll(async () => {
  const args = ['--import', 'tsx', 'examples/shop/main.ts', out];
  ({ stdout: account } = await promisify(execFile)(process.execPath, args));
  page = read('index.html');
  document = JSON.parse(/<script type="application\/ld\+json">([^<]*)/.exec(page)![1]!);
});

afterAll(() => rmSync(out, { recursive: true }));

test('the demo tells what it made and where', () => {
  expect(account).toContain('Selected 7 joined rows from PostgreSQL, and hydrated 4 books');
  for (const name of ['index.html', ...readdirSync(join(out, 'schemas'))]) expect(account).toContain(name);
});

test('the rows of a join become books with their authors, offer and reviews', () => {
  const [, , rockPools, nightCrossing] = document['@graph'];
  expect(rockPools).toMatchObject({
    '@id': 'https://shop.example/#rock-pools',
    datePublished: '2022-06-01',
    author: [{ '@type': 'Person' }, { '@type': 'Organization' }],
    publisher: { name: 'Northlight Editions' },
    offers: {
      price: '16.50',
      priceCurrency: 'EUR',
      availability: 'https://schema.org/SoldOut',
      itemCondition: 'https://schema.org/NewCondition',
    },
    review: ['Hanne', 'Oisín', 'Priya'].map((name) => ({ author: { name } })),
    aggregateRating: { ratingValue: 4.7, reviewCount: 3, bestRating: 5 },
  });
  expect(nightCrossing.author).toEqual(['A Deckhand']);
  expect(nightCrossing).not.toHaveProperty('publisher');
});

test('a book that is not for sale has no offer, and one without reviews no rating', () => {
  const [, , , notForSale, unreviewed] = document['@graph'];
  const nodesOf = (book: object) => ['offers', 'aggregateRating', 'review'].filter((name) => name in book);
  expect([nodesOf(notForSale), nodesOf(unreviewed)]).toEqual([['aggregateRating', 'review'], ['offers']]);
});

test('what the shop paid stays in the database', () => {
  expect(page).not.toMatch(/13\.?37/);
});

test('independent parsers read the same facts from the microdata as from the JSON-LD', async () => {
  const parser = new MicrodataRdfParser({ baseIRI: 'https://shop.example/' });
  const fromMicrodata = ((await streamedQuads(parser, page)) as Quad[]).map(withValueAsText);
  const fromJsonLd = (await quadsOf(document)).map(withValueAsText);
  expect(fromMicrodata.length).toBe(fromJsonLd.length);
  expect(isomorphic(fromMicrodata, fromJsonLd)).toBe(true);
});

test("the schema files accept the published nodes, and refuse each other's", () => {
  const ajv = addFormats.default(new Ajv2020({ strict: true }));
  const [isShop, isBook] = ['Shop', 'Book'].map((name) =>
    ajv.compile(JSON.parse(read(`schemas/${name}.schema.json`))),
  );
  const nodes = document['@graph'].map((node: object) => ({ '@context': document['@context'], ...node }));
  expect(nodes.map((node: object) => isShop!(node))).toEqual([true, false, false, false, false]);
  expect(nodes.map((node: object) => isBook!(node))).toEqual([false, true, true, true, true]);
});

test('the page loads only files from its own folder', () => {
  const resources = [...page.matchAll(/(?:src|rel="stylesheet" href)="([^"]*)"/g)].map(([, path]) => path!);
  expect(resources.map((path) => existsSync(join(out, path)))).toEqual([true, true, true, true, true]);
  expect(read('style.css')).not.toMatch(/url\(|@import/);
});

test('the page passes entity-ld check', async () => {
  const { code, stdout } = await runCli(['check', out, '--json']);
  expect(JSON.parse(stdout).summary).toMatchObject({ errors: 0, items: 5 });
  expect(code).toBe(0);
});
