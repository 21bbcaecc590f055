import { readFileSync } from 'node:fs';
import { htmlToRdf, MicrodataError } from 'entity-ld/rdf';
import { Parser, Store } from 'n3';
import { isomorphic } from 'rdf-isomorphic';
import { afterAll, expect, it } from 'vitest';
import { corpusJson, corpusPath, corpusText } from './corpora.js';

const FOLDER = 'w3c-microdata-rdf';
const BASE = 'http://w3c.github.io/microdata-rdf/tests/';
const WITH_TEST_REGISTRY = ['0073.html', '0074.html'];

const entries: { action: string; result?: string; comment: string }[] = corpusJson(FOLDER, 'manifest.jsonld')[
  '@graph'
][0].entries;

let passed = 0;
afterAll(() => console.log(`W3C Microdata to RDF: ${passed} of ${entries.length} tests pass.`));

it.each(entries)('$action: $comment', ({ action, result }) => {
  const url = BASE + action;
  const convert = () =>
    htmlToRdf(readFileSync(corpusPath(FOLDER, action)), {
      url,
      registry: WITH_TEST_REGISTRY.includes(action) ? corpusJson(FOLDER, 'test-registry.json') : undefined,
    });
  if (result) {
    const expected = new Store(new Parser({ baseIRI: url }).parse(corpusText(FOLDER, result)));
    expect(isomorphic(convert(), [...expected])).toBe(true);
  } else expect(convert).toThrow(MicrodataError);
  passed++;
});
