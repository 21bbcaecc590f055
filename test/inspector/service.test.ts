import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, it, vi } from 'vitest';
import { createService, type ServiceOptions } from '../../tools/inspector/service/server.js';
import { imaginaryNetwork, listen } from '../support/servers.js';

const PAGE = '<p itemscope itemtype="https://schema.org/Person" itemid="#ada"><b itemprop="name">Åda</b></p>';

/** A service that can fetch from nowhere, unless a test gives it a network. */
const start = (options: ServiceOptions = {}) =>
  listen(createService({ network: imaginaryNetwork({}, () => {}).network, ...options }));
const startOpen = (options: ServiceOptions = {}) =>
  start({ allowPrivate: true, network: undefined, ...options });
const post = (url: string, body: BodyInit, headers = {}) => fetch(url, { method: 'POST', body, headers });

async function failure(answer: Promise<Response> | Response) {
  const response = await answer;
  expect(response.headers.get('content-type')).toBe('application/json');
  const { error } = await response.json();
  expect(error.message).toMatch(/\w/);
  return `${response.status} ${error.code}`;
}

/** For what `fetch` will not send. */
function rawPost(url: string, headers = {}) {
  const sent = request(url, { method: 'POST', headers, agent: false }).on('error', () => {});
  return { sent, answer: new Promise<IncomingMessage>((resolve) => sent.on('response', resolve)) };
}

describe('/extract', () => {
  it.each([
    ['rdf', 'application/n-triples', '/#ada> <https://schema.org/name> "Åda" .'],
    ['n3', 'text/n3; charset=utf-8', 'schema:name "Åda"'],
    ['turtle', 'text/turtle; charset=utf-8', 'a schema:Person'],
    ['json', 'application/rdf+json', '"type": "literal"'],
    ['jsonld', 'application/ld+json', '"name": "Åda"'],
    ['yaml', 'application/yaml', 'name: Åda'],
  ])('answers out=%s as %s, to GET and POST alike', async (out, type, excerpt) => {
    const site = await listen((_request, response) => response.end(PAGE));
    const address = `${await startOpen()}/extract?out=${out}&url=${site}/`;
    for (const response of [await fetch(address), await post(address, PAGE)]) {
      expect([response.status, response.headers.get('content-type')]).toEqual([200, type]);
      expect(await response.text()).toContain(excerpt);
    }
  });

  it('reads JSON-LD too, and bytes in the charset that their header names', async () => {
    const body = Buffer.from(
      '{"@context":"https://schema.org","@type":"Person","name":"\xc0\xe4\xe0"}',
      'latin1',
    );
    const response = await post(`${await start()}/extract`, body, {
      'content-type': 'text/plain; charset=windows-1251',
    });
    expect((await response.json()).name).toBe('Ада');
  });

  it.each([
    ['/extract', '409 missing-parameter'],
    ['/extract?url=site.test', '409 invalid-parameter'],
    ['/extract?url=file:///page.html', '409 invalid-parameter'],
    ['/extract?url=http://site.test/&out=constructor', '409 invalid-parameter'],
    ['/extract?url=http://site.test/', '502 unreachable'],
    ['/extract?url=http://10.0.0.1/', '403 private-address'],
    ['/inspect?url=http://10.0.0.1/', '403 private-address'],
    ['/..%2flimits.ts', '404 not-found'],
  ])('answers GET %s with %s', async (path, expected) => {
    expect(await failure(fetch((await start()) + path))).toBe(expected);
  });

  it.each([
    ['nothing', '', '', '409 missing-parameter'],
    ['a relative base', '?url=/a', PAGE, '409 invalid-parameter'],
    ['broken JSON', '', '{"a": }', '422 unreadable'],
    ['JSON-LD in a Markdown fence', '', '```json\n{"@type": "Person"}\n```', '422 unreadable'],
    ['a form', '', `html=${encodeURIComponent(PAGE)}`, '422 unreadable'],
    ['binary data', '', '\x89PNG\0\0', '422 unreadable'],
    ['too deep a page', '', '<div itemscope>'.repeat(3000), '413 too-large'],
  ])('refuses a POST of %s', async (_name, query, body, expected) => {
    expect(await failure(post(`${await start()}/extract${query}`, body))).toBe(expected);
  });

  it('answers another method with 405 and the allowed ones', async () => {
    const service = await start();
    const response = await fetch(`${service}/extract`, { method: 'PUT' });
    expect([await failure(response), response.headers.get('allow')]).toEqual([
      '405 method-not-allowed',
      'GET, POST',
    ]);
    expect(await failure(post(service, PAGE))).toBe('405 method-not-allowed');
  });

  it('answers too much input with 413, whether announced, streamed or fetched', async () => {
    const address = `${await startOpen({ maxBytes: 1000 })}/extract`;
    const large = 'a'.repeat(3_000_000);
    expect(await failure(post(address, large))).toBe('413 too-large');
    const streamed = { method: 'POST', body: new Blob([large]).stream(), duplex: 'half' };
    expect(await failure(fetch(address, streamed))).toBe('413 too-large');
    const site = await listen((_request, response) => response.end(large));
    expect(await failure(fetch(`${address}?url=${site}`))).toBe('413 too-large');
  });

  it('gives up on a slow upload, and frees its place', async () => {
    const address = `${await start({ timeout: 0.2, maxRequests: 1 })}/extract`;
    const { sent, answer } = rawPost(address);
    sent.write('<p>');
    expect((await answer).statusCode).toBe(408);
    await vi.waitFor(async () => expect((await post(address, PAGE)).status).toBe(200));
  });

  it('answers 503 while it is full, and drops the fetch of a caller that has left', async () => {
    let arrive;
    const arrived = new Promise<IncomingMessage>((resolve) => (arrive = resolve));
    const site = await listen(arrive);
    const onFault = vi.fn();
    const service = await startOpen({ maxRequests: 1, onFault });
    const caller = new AbortController();
    fetch(`${service}/extract?url=${site}`, caller).catch(() => {});
    const { socket } = await arrived;

    const busy = await post(`${service}/extract`, PAGE);
    expect([await failure(busy), busy.headers.get('retry-after')]).toEqual(['503 overloaded', '1']);
    expect((await fetch(service)).status).toBe(200);
    caller.abort();
    await once(socket, 'close');
    expect((await post(`${service}/extract`, PAGE)).status).toBe(200);
    expect(onFault).not.toHaveBeenCalled();
  });
});

describe('who may call the service', () => {
  it.each([
    [{ host: 'localhost:1' }, 200],
    [{ host: '[::1]:1' }, 200],
    [{ host: 'Tools.Test' }, 200],
    [{ host: 'other.test' }, 403],
    [{ host: 'localhost.other.test' }, 403],
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ 'sec-fetch-site': 'none' }, 200],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ host: 'tools.test', origin: 'http://tools.test' }, 200],
    [{ origin: 'https://other.test' }, 403],
    [{ origin: 'null' }, 403],
    [{ referer: 'https://other.test/page' }, 403],
  ])('%j gets %i', async (headers, status) => {
    const { sent, answer } = rawPost(`${await start({ allowedHosts: ['tools.test'] })}/extract`, headers);
    sent.end(PAGE);
    expect((await answer).statusCode).toBe(status);
    expect((await text(await answer)).includes('Åda')).toBe(status === 200);
  });

  it('serves its page under a policy that allows nothing from elsewhere', async () => {
    const { headers } = await fetch(await start());
    expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
    expect(headers.get('content-security-policy')).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  });
});

describe('/inspect', () => {
  it('gives a tree in which a cycle ends in a reference', async () => {
    const ring = {
      '@context': 'https://schema.org',
      '@type': 'Person',
      '@id': '#a',
      knows: { '@type': 'Person', knows: { '@id': '#a' } },
    };
    const { items } = await (await post(`${await start()}/inspect`, JSON.stringify(ring))).json();
    expect(items).toMatchObject([
      {
        type: 'Person',
        syntax: 'jsonld',
        children: [{ property: 'knows', children: [{ text: '→ #a', line: 1 }] }],
      },
    ]);
  });
});
