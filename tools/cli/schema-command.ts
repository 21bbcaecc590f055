import { Option, type Command } from 'commander';
import type { SchemaOptions } from './schema.js';
import type { Terminal } from './terminal.js';

export function addSchemaCommand(program: Command, terminal: Terminal): void {
  program
    .command('schema')
    .description('write a JSON Schema file for each exported decorated class')
    .argument('[inputs...]', 'TypeScript or JavaScript files, folders or globs; "!glob" leaves some out')
    .option('--out <dir>', 'the folder to write a file for each class to')
    .option('--openapi <file>', 'the JSON or YAML file to write all classes to, as OpenAPI components')
    .addOption(
      new Option(
        '--target <target>',
        'the dialect (default: draft-2020-12, and openapi-3.1 for --openapi)',
      ).choices(['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1']),
    )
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
    .option('--groups <names>', 'the groups option that toJsonLd or toRecord is called with', names)
    .option('--language <tags>', 'the language option that toJsonLd is called with', names)
    .option('--no-descriptions', "leave out schema.org's descriptions")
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
