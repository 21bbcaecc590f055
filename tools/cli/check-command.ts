import type { Command } from 'commander';
import type { CheckOptions } from './check.js';
import { withInputOptions, withReportOptions } from './options.js';
import type { Terminal } from './terminal.js';

export function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('check')
    .description('check pages against schema.org and the rules of rich results');
  withInputOptions(withReportOptions(command)).action(async (inputs: string[], options: CheckOptions) => {
    const { check } = await import('./check.js');
    await check(inputs, options, terminal);
  });
}
