import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { duplexPair } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Destination, Network } from '../../tools/inspector/fetch/network.js';

/** Starts a server on a free loopback port for the length of one test, and gives its origin. */
export async function listen(serverOrListener: Server | RequestListener) {
  const server = typeof serverOrListener === 'function' ? createServer(serverOrListener) : serverOrListener;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A network that exists only in memory: it opens no socket, and one listener answers at every address. */
export function imaginaryNetwork(hosts: Record<string, string[]>, listener: RequestListener) {
  const server = createServer(listener);
  const connections: Destination[] = [];
  const network: Network = {
    async resolve(host) {
      if (!hosts[host]) throw Object.assign(new Error('unknown host'), { code: 'ENOTFOUND' });
      return hosts[host];
    },
    async connect(destination) {
      connections.push(destination);
      const [near, far] = duplexPair();
      server.emit('connection', far);
      return Object.assign(near, { remoteAddress: destination.addresses[0] });
    },
  };
  return { network, connections };
}
