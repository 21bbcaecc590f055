import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as startTls } from 'node:tls';
import { assertPublic } from './guard.js';
import type { Network } from './network.js';

export interface Route {
  network: Network;
  allowPrivate: boolean;
  signal: AbortSignal;
}

/**
 * Connects to a URL's host. The name is resolved once, and the connection goes to the addresses that were
 * judged, so a second answer from DNS cannot change the target. The peer is judged again before a byte is sent.
 */
export async function openConnection(url: URL, { network, allowPrivate, signal }: Route): Promise<Duplex> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const secure = url.protocol === 'https:';
  const addresses = isIP(host) ? [host] : await network.resolve(host);
  if (!allowPrivate) for (const address of addresses) assertPublic(address, url.hostname);

  signal.throwIfAborted();
  const port = Number(url.port || (secure ? 443 : 80));
  const socket = await network.connect({ host, addresses, port }, signal);
  try {
    if (!allowPrivate) assertPublic(socket.remoteAddress, url.hostname);
  } catch (error) {
    socket.destroy();
    throw error;
  }
  return secure ? startTls({ socket, host, servername: isIP(host) ? undefined : host }) : socket;
}
