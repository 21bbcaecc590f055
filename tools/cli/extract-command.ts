import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMATS } from '../inspector/markup/formats.js';
import type { ExtractOptions } from './extract.js';
import { withInputOptions } from './options.js';
import type { Terminal } from './terminal.js';

const SCHEMA_IRI = /^\^?(?:(?:https?:)?(?:\\?\/){0,2}(?:www\\?\.)?schema\\?\.org\\?\/|schema:)(.+?)\/?$/i;

export function addExtractCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('extract')
    .description('print the structured data of pages')
    .option(
      '-t, --type <type>',
      'only items whose type matches this name, IRI or regular expression, at any depth',
      pattern,
    )
    .addOption(
      new Option('--format <format>', 'the output format').choices(Object.keys(FORMATS)).default('jsonld'),
    );
  withInputOptions(command).action(async (inputs: string[], options: ExtractOptions) => {
    const { extract } = await import('./extract.js');
    await extract(inputs, options, terminal);
  });
}

/** Types are matched by their terms: a bare name for schema.org's, and the IRI for any other. */
function pattern(text: string): RegExp {
  const source = /^\/(.+)\/[gimsuy]*$/.exec(text)?.[1] ?? text;
  const name = SCHEMA_IRI.exec(source)?.[1];
  try {
    return new RegExp(name === undefined ? source : `^(?:${name})$`, 'i');
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}
