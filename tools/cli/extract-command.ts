import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMATS } from '../inspector/markup/formats.js';
import type { ExtractOptions } from './extract.js';
import { withInputOptions } from './options.js';
import type { Terminal } from './terminal.js';

export function addExtractCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('extract')
    .description('print the structured data of pages')
    .option('--type <regexp>', 'only items whose type matches, in any letter case and at any depth', pattern)
    .addOption(
      new Option('--format <format>', 'the output format').choices(Object.keys(FORMATS)).default('jsonld'),
    );
  withInputOptions(command).action(async (inputs: string[], options: ExtractOptions) => {
    const { extract } = await import('./extract.js');
    await extract(inputs, options, terminal);
  });
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}
