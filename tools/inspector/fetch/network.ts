import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import type { Duplex } from 'node:stream';

export interface Destination {
  host: string;
  /** What `host` resolved to. A connector chooses among these and never asks again. */
  addresses: string[];
  port: number;
}

export type Connection = Duplex & { readonly remoteAddress?: string };

/** All that fetching asks of the outside world. */
export interface Network {
  resolve(host: string): Promise<string[]>;
  connect(destination: Destination, signal: AbortSignal): Promise<Connection>;
}

export const systemNetwork: Network = {
  async resolve(host) {
    return (await lookup(host, { all: true })).map(({ address }) => address);
  },

  async connect({ host, addresses, port }, signal) {
    const answers = addresses.map((address) => ({ address, family: isIP(address) }));
    const socket = connect({
      host,
      port,
      signal,
      autoSelectFamily: true,
      lookup: (_host, _options, answer) => process.nextTick(answer, null, answers),
    });
    await once(socket, 'connect');
    return socket;
  },
};
