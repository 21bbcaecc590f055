import type { Command } from 'commander';
import type { LintOptions } from './lint.js';
import { withReportOptions } from './options.js';
import type { Terminal } from './terminal.js';

export function addLintCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('lint')
    .description('check each exported decorated class, and tell which rich results it can earn')
    .argument('<inputs...>', 'TypeScript or JavaScript files, folders or globs; "!glob" leaves some out')
    .option('--tsconfig <file>', 'compile with this, and not the tsconfig.json nearest to each file');
  withReportOptions(command).action(async (inputs: string[], options: LintOptions) => {
    const { lint } = await import('./lint.js');
    await lint(inputs, options, terminal);
  });
}
