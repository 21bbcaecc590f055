import { describe, expect, it, vi } from 'vitest';
import { fetchPage } from '../../tools/inspector/fetch/fetch-page.js';
import { imaginaryNetwork } from '../support/servers.js';

// Every test here runs on a network in memory. No socket is opened to any of these addresses.
const PUBLIC = '93.184.215.14';
const refusal = { code: 'private-address', message: expect.stringContaining('--allow-private') };
const hello = (_request, response) => response.end('hello');

describe('the guard against private addresses', () => {
  it.each([
    ...['127.0.0.1', '127.9.9.9', '0.0.0.0', '10.1.2.3', '172.16.0.1', '192.168.1.1', '169.254.7.7'],
    ...['100.64.0.1', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
    ...['::1', '::', 'fe80::1', 'fe80::1%eth0', 'fd12::1', 'fec0::1', 'ff02::1'],
    ...[
      '::ffff:10.0.0.1',
      '::10.0.0.1',
      '::a00:1',
      '64:ff9b::a00:1',
      '64:ff9b:1::1',
      '2002:a00:1::',
      '2001::1',
    ],
    'no address',
  ])('refuses a name that resolves to %s, without connecting', async (address) => {
    const { network, connections } = imaginaryNetwork({ 'site.test': [address] }, hello);
    await expect(fetchPage('http://site.test/', { network })).rejects.toMatchObject(refusal);
    expect(connections).toEqual([]);
  });

  it.each([PUBLIC, '172.32.0.1', '2606:2800:21f::1', `::ffff:${PUBLIC}`, '64:ff9b::5db8:d70e'])(
    'fetches from the public address %s',
    async (address) => {
      const { network } = imaginaryNetwork({ 'site.test': [address] }, hello);
      expect(String((await fetchPage('http://site.test/', { network })).bytes)).toBe('hello');
    },
  );

  it.each([
    '2130706433',
    '0x7f.1',
    '0177.0.0.1',
    '127.1',
    '[::1]',
    '[::ffff:7f00:1]',
    'site.test@10.0.0.1',
    '①⓪.0.0.1',
  ])('sees through the spelling %s', async (host) => {
    const { network, connections } = imaginaryNetwork({ 'site.test': [PUBLIC] }, hello);
    await expect(fetchPage(`https://${host}/`, { network })).rejects.toMatchObject(refusal);
    expect(connections).toEqual([]);
  });

  it('refuses a name with one private address among public ones', async () => {
    const { network } = imaginaryNetwork({ 'site.test': [PUBLIC, '10.0.0.1'] }, hello);
    await expect(fetchPage('http://site.test/', { network })).rejects.toMatchObject(refusal);
  });

  it.each(['http://inner.test/', 'http://192.168.0.1/'])('judges a redirect to %s', async (location) => {
    const hosts = { 'site.test': [PUBLIC], 'inner.test': ['10.0.0.1'] };
    const { network, connections } = imaginaryNetwork(hosts, (_request, response) =>
      response.writeHead(302, { location }).end(),
    );
    await expect(fetchPage('http://site.test/', { network })).rejects.toMatchObject(refusal);
    expect(connections.map(({ host }) => host)).toEqual(['site.test']);
  });

  it('connects to the address that it judged, and judges the same name afresh at a redirect', async () => {
    const { network, connections } = imaginaryNetwork({}, (_request, response) =>
      response.writeHead(302, { location: '/again' }).end(),
    );
    network.resolve = vi.fn().mockResolvedValueOnce([PUBLIC]).mockResolvedValue(['127.0.0.1']);
    await expect(fetchPage('http://site.test/', { network })).rejects.toMatchObject(refusal);
    expect(connections).toEqual([{ host: 'site.test', addresses: [PUBLIC], port: 80 }]);
  });

  it('sends nothing when the peer turns out to be private', async () => {
    const listener = vi.fn(hello);
    const { network } = imaginaryNetwork({ 'site.test': [PUBLIC] }, listener);
    const peer = await network.connect({ host: '', addresses: ['10.0.0.1'], port: 80 }, AbortSignal.abort());
    network.connect = async () => peer;
    await expect(fetchPage('http://site.test/', { network })).rejects.toMatchObject(refusal);
    expect(peer.destroyed).toBe(true);
    expect(listener).not.toHaveBeenCalled();
  });

  it('stands aside with allowPrivate', async () => {
    const { network } = imaginaryNetwork({ 'site.test': ['10.0.0.1'] }, hello);
    expect(String((await fetchPage('http://site.test/', { network, allowPrivate: true })).bytes)).toBe(
      'hello',
    );
  });
});
