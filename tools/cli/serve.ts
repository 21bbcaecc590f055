import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { ToolLimits } from '../inspector/limits.js';
import { createService } from '../inspector/service/server.js';
import { describeFault, reasonOf, UserError } from './errors.js';
import type { Terminal } from './terminal.js';

export interface ServeOptions extends ToolLimits {
  port: number;
  host: string;
  allowPrivate?: boolean;
  allowHost?: string[];
}

/** Starts the service, which keeps the process alive until it is interrupted. */
export async function serve(
  { port, host, allowHost = [], ...options }: ServeOptions,
  terminal: Terminal,
): Promise<void> {
  // Node would take an empty host, as from an unset variable, for every interface.
  if (!host) throw new UserError('--host needs an address.');
  const server = createService({
    ...options,
    allowedHosts: [host, ...allowHost],
    onFault: (error) => terminal.say(describeFault(error)),
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new UserError(
      `Cannot listen on ${host}, port ${port}. ${reasonOf(error)} Choose another --port or --host.`,
    );
  }
  const bound = server.address() as AddressInfo;
  if (ipaddr.process(bound.address).range() !== 'loopback') {
    terminal.say('Other machines can reach this service, and it asks for no password.');
  }
  terminal.say(
    `The inspector is at http://${host.includes(':') ? `[${host}]` : host}:${bound.port}/ (Ctrl+C stops it).`,
  );
}
