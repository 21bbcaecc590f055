import { Option, type Command } from 'commander';
import type { SchemaOptions } from './schema.js';
import type { Terminal } from './terminal.js';

export function addSchemaCommand(program: Command, terminal: Terminal): void {
  program
    .command('schema')
    .description('write a JSON Schema file for each exported decorated class')
    .argument('[inputs...]', 'TypeScript or JavaScript files, folders or globs; "!glob" leaves some out')
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(
      new Option('--shape <shape>', 'describe what toJsonLd writes, or what toRecord writes')
        .choices(['jsonld', 'record'])
        .default('jsonld'),
    )
    .addOption(
      new Option('--booleans <form>', 'the booleans option that toJsonLd is called with').choices([
        'json',
        'schema',
      ]),
    )
    .option('--class <names>', 'only these classes, with commas between them', names)
    .option('--vocabulary [types]', "schema.org's own types: these, with commas between them, or all", names)
    .option('--tsconfig <file>', 'compile with this, and not the tsconfig.json nearest to each file')
    .option('--check', 'write nothing, and exit with 1 if the files are out of date')
    .action(async (inputs: string[], options: SchemaOptions) => {
      const { schema } = await import('./schema.js');
      await schema(inputs, options, terminal);
    });
}

/** Repeating the option adds to the list. */
function names(text: string, earlier: unknown): string[] {
  return [
    ...(Array.isArray(earlier) ? (earlier as string[]) : []),
    ...text.split(',').map((name) => name.trim()),
  ];
}
