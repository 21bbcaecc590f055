import type { Command } from 'commander';
import { TOOL_LIMITS } from '../inspector/limits.js';
import { wholeNumber, withLimitOptions } from './options.js';
import type { ServeOptions } from './serve.js';
import type { Terminal } from './terminal.js';

export function addServeCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('serve')
    .description('run the inspector page and the extraction service')
    .option('--port <n>', 'the port, or 0 for any free one', wholeNumber(0, 65_535), 7878)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--allow-private', 'also fetch from private, loopback and link-local addresses')
    .option('--allow-host <names...>', 'host names to answer to, beside localhost and IP addresses')
    .option('--max-requests <n>', 'the requests to work on at once', wholeNumber(1), TOOL_LIMITS.maxRequests);
  withLimitOptions(command).action(async (options: ServeOptions) => {
    const { serve } = await import('./serve.js');
    await serve(options, terminal);
  });
}
