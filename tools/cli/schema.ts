import { join } from 'node:path';
import type { JsonSchemaOptions } from '../../src/json-schema/index.js';
import { GenerationError } from '../json-schema-gen/errors.js';
import { generate } from '../json-schema-gen/generate.js';
import { planOutput, writeOutput, type Plan } from '../json-schema-gen/output.js';
import { EXIT, reasonOf, UserError } from './errors.js';
import { count, printable, type Terminal } from './terminal.js';

export interface SchemaOptions extends JsonSchemaOptions {
  out: string;
  class?: string[];
  vocabulary?: string[] | true;
  tsconfig?: string;
  check?: boolean;
}

export async function schema(inputs: string[], options: SchemaOptions, terminal: Terminal): Promise<void> {
  const { out, shape, booleans, class: classes, vocabulary, tsconfig, check } = options;
  if (inputs.length === 0 && !vocabulary) {
    throw new UserError('Name the files, folders or globs that export your classes, or give --vocabulary.');
  }
  try {
    terminal.showProgress('Loading classes…');
    const log = (line: string): void => terminal.say(line);
    const schemas = await generate(inputs, {
      schemaOptions: { shape, booleans },
      classes,
      vocabulary,
      tsconfig,
      log,
    });
    const plan = planOutput(out, schemas, classes !== undefined);
    if (!check) writeOutput(out, schemas, plan);
    await report(plan, schemas.size, options, terminal);
  } catch (error) {
    if (error instanceof GenerationError) throw new UserError(error.message);
    const { path } = error as NodeJS.ErrnoException;
    throw path === undefined ? error : new UserError(`${path}: ${reasonOf(error)}`);
  }
}

async function report(
  plan: Plan,
  total: number,
  { out, check }: SchemaOptions,
  terminal: Terminal,
): Promise<void> {
  const groups: [string, string[]][] = [
    [check ? 'missing' : 'created', plan.missing],
    [check ? 'changed' : 'updated', [...plan.changed, ...plan.foreign]],
    [check ? 'stale  ' : 'removed', plan.stale],
  ];
  const lines = groups.flatMap(([label, paths]) =>
    paths.map((path) => `${label} ${printable(join(out, path))}\n`),
  );
  await terminal.print(lines.join(''));
  for (const path of plan.edited)
    terminal.say(`Kept ${join(out, path)}: its class is gone, but it was edited.`);
  if (check && lines.length > 0) {
    terminal.say(`Out of date: ${count(lines.length, 'file')}. Run the command without --check.`);
    terminal.exitWith(EXIT.findings);
  } else {
    terminal.say(`Up to date: ${count(total, 'schema file')} in ${out}.`);
  }
}
