import { expect, it } from 'vitest';
import { createService } from '../../tools/inspector/service/server.js';
import { parseRdfXml } from '../support/judges/triples.js';
import { imaginaryNetwork, listen } from '../support/servers.js';

async function extract(name: string) {
  const origin = await listen(createService({ network: imaginaryNetwork({}, () => {}).network }));
  const body = JSON.stringify({ '@context': 'https://schema.org', name });
  return fetch(`${origin}/extract?out=rdf-xml`, { method: 'POST', body });
}

it('answers out=rdf-xml with a document that an independent parser reads', async () => {
  const response = await extract('<Åda> & co');
  expect(response.headers.get('content-type')).toBe('application/rdf+xml');
  expect((await parseRdfXml(await response.text())).map(({ object }) => object.value)).toEqual([
    '<Åda> & co',
  ]);
});

it('blames the input for text that XML cannot hold', async () => {
  const response = await extract('a\u0000');
  expect([response.status, (await response.json()).error.message]).toEqual([
    422,
    expect.stringContaining('U+0000'),
  ]);
});
