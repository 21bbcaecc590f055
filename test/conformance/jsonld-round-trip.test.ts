import { readdirSync } from 'node:fs';
import { toJsonLd } from 'entity-ld';
import { serializeRdf, toRdf } from 'entity-ld/rdf';
import { fromJsonLd } from 'entity-ld/schemas';
import { isomorphic } from 'rdf-isomorphic';
import { describe, expect, it } from 'vitest';
import { compareGraphs, quadsOf, withOneSchemaNamespace } from '../support/judges/jsonld.js';
import { parseRdfXml } from '../support/judges/triples.js';
import { corpusJson, corpusPath, corpusText, schemaOrgExamples } from './corpora.js';

const judge = {
  context: corpusJson('schemaorg', 'schemaorgcontext.jsonld'),
  base: 'https://site.example/dir/page',
};

const blocksOf = (html: string) =>
  Array.from(html.matchAll(/<script[^>]*ld\+json[^>]*>([^]*?)<\/script>/gi), ([, text]) => text!);

const officialNames = Object.keys(judge.context['@context']);

/** The official name that differs only in case. Types begin with a capital, and properties do not. */
const respelled = (name: string, isType: boolean) =>
  officialNames.find(
    (known) => known.toLowerCase() === name.toLowerCase() && /^[A-Z\d]/.test(known) === isType,
  ) ?? name;

/** Rewrites each key and value of a document, innermost first. */
function rewrite(json: any, change: (key: string, value: any) => [string, any], key = ''): any {
  if (Array.isArray(json)) return json.map((element) => rewrite(element, change, key));
  if (typeof json !== 'object' || json === null || key === '@context') return change(key, json)[1];
  return Object.fromEntries(
    Object.entries(json).map(([name, value]) => [change(name, null)[0], rewrite(value, change, name)]),
  );
}

/**
 * The differences that are intended, each as an edit of the original that uses none of the library.
 * A miss is explained if the graphs are isomorphic once these edits are made.
 */
const intended: Record<string, (document: any) => object> = {
  'no context, so schema.org is assumed': (document) =>
    Array.isArray(document) || '@context' in document
      ? document
      : { '@context': ['https://schema.org', { id: 'schema:id', type: 'schema:type' }], ...document },
  'a term in the wrong case is repaired': (document) =>
    rewrite(document, (key, value) => [
      respelled(key, false),
      key === '@type' && value ? respelled(value, true) : value,
    ]),
  'empty text is not published': (document) =>
    rewrite(document, (key, value) => [key, value === '' && key !== '@id' ? null : value]),
  'space around an address is trimmed': (document) =>
    rewrite(document, (key, value) => [
      key,
      judge.context['@context'][key]?.['@type'] === '@id' ? (value?.trim?.() ?? value) : value,
    ]),
};

async function explain(original: object, written: object) {
  const reasons = [];
  let document = original;
  for (const [reason, edit] of Object.entries(intended)) {
    const edited = edit(document);
    if (!(await compareGraphs(document, edited, judge)).isomorphic) reasons.push(reason);
    document = edited;
  }
  return { reasons, ...(await compareGraphs(document, written, judge)) };
}

async function roundTrip(title: string, documents: [name: string, text: string][]) {
  const misses = [];
  let judged = 0;
  for (const [name, text] of documents) {
    const original = await readableByJudge(text);
    if (!original) continue;
    judged++;
    const written = toJsonLd(fromJsonLd(text, { baseUrl: judge.base }).items);
    if (!(await compareGraphs(original, written, judge)).isomorphic)
      misses.push({ name, ...(await explain(original, written)) });
  }
  const share = 1 - misses.length / judged;
  const figure = `${judged - misses.length} of ${judged} isomorphic (${(share * 100).toFixed(1)}%)`;
  const details = misses.map(({ name, reasons }) => `\n  ${name}: ${reasons.join('; ')}`);
  console.log(
    `${title}: ${figure}; jsonld.js cannot read ${documents.length - judged} more offline${details.join('')}`,
  );
  return { share, judged, unexplained: misses.filter(({ isomorphic }) => !isomorphic) };
}

async function readableByJudge(text: string): Promise<object | undefined> {
  try {
    const document = JSON.parse(text);
    await quadsOf(document, judge);
    return document;
  } catch {
    return undefined;
  }
}

const exampleBlocks = () =>
  schemaOrgExamples().flatMap(({ id, jsonld = '' }) =>
    blocksOf(jsonld).map((text): [string, string] => [id, text]),
  );

describe('JSON-LD that is read and written again', () => {
  it("states the same graph for 98% of schema.org's examples, and each miss has a known cause", async () => {
    const { share, judged, unexplained } = await roundTrip("schema.org's examples", exampleBlocks());
    expect(unexplained).toEqual([]);
    expect(judged).toBeGreaterThan(300);
    expect(share).toBeGreaterThanOrEqual(0.98);
  });

  it('differs from the blocks of real pages only for a known cause', async () => {
    const files = readdirSync(corpusPath('pages')).filter((file) => file !== 'index.json');
    const documents = files.flatMap((file) =>
      blocksOf(corpusText('pages', file)).map((text): [string, string] => [file, text]),
    );
    const { judged, unexplained } = await roundTrip("Real pages' blocks", documents);
    expect(unexplained).toEqual([]);
    expect(judged).toBeGreaterThan(50);
  });
});

/** What no valid IRI can say, as edits of the original. jsonld.js drops such a value, or writes an invalid IRI. */
const asValidRdf = (document: object) =>
  rewrite(document, (key, value) => {
    if (typeof value !== 'string') return [key, value];
    if (key === '@type' || key === 'type') return [key, encodeURI(value)];
    if (judge.context['@context'][key]?.['@type'] !== '@id') return [key, value];
    return [key, /[/.#:]/.test(value) ? value.replace(/[{}]/g, encodeURIComponent) : { '@value': value }];
  });

it("keeps the graph of schema.org's examples through toRdf and RDF/XML, wherever JSON-LD keeps it", async () => {
  const explained = new Set<string>();
  let judged = 0;
  for (const [name, text] of exampleBlocks()) {
    const original = await readableByJudge(text);
    const things = original && fromJsonLd(text, { baseUrl: judge.base }).items;
    if (!things || !(await compareGraphs(original, toJsonLd(things), judge)).isomorphic) continue;
    judged++;
    for (const quads of [toRdf(text, { baseUrl: judge.base }), toRdf(things)]) {
      const back = await parseRdfXml(await serializeRdf(quads, 'rdf-xml'));
      expect(isomorphic(back, quads), name).toBe(true);
      const states = async (document: object) =>
        isomorphic(withOneSchemaNamespace(back), await quadsOf(document, judge));
      if (await states(original)) continue;
      explained.add(name);
      expect(await states(asValidRdf(original)), name).toBe(true);
    }
  }
  console.log(
    `RDF/XML gives back toRdf's graph for all ${judged} examples. It is jsonld.js's for ${judged - explained.size}, ` +
      `and the others hold text that is no IRI: ${[...explained].join(', ')}`,
  );
  expect(judged).toBeGreaterThan(300);
});
