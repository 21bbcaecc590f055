import { join } from 'node:path';
import type { JsonSchemaOptions, OpenApiOptions } from '../../src/json-schema/index.js';
import { generate, type Schemas } from '../json-schema-gen/generate.js';
import { openApiDocument, refuseForeign, stateOf, writeOpenApi } from '../json-schema-gen/openapi-file.js';
import { planOutput, writeOutput } from '../json-schema-gen/output.js';
import { asUserError, EXIT, UserError } from './errors.js';
import { count, printable, type Terminal } from './terminal.js';

export interface SchemaOptions extends JsonSchemaOptions {
  out?: string;
  openapi?: string;
  class?: string[];
  vocabulary?: string[] | true;
  tsconfig?: string;
  check?: boolean;
}

/** A folder or a file that the command keeps up to date. */
interface Output {
  missing: string[];
  changed: string[];
  stale: string[];
  edited: string[];
  summary: string;
  write(): void;
}

export async function schema(inputs: string[], options: SchemaOptions, terminal: Terminal): Promise<void> {
  checkUsage(inputs, options);
  try {
    terminal.showProgress('Loading classes…');
    const outputs = await planOutputs(inputs, options, (line) => terminal.say(line));
    if (!options.check) for (const output of outputs) output.write();
    await report(outputs, options, terminal);
  } catch (error) {
    throw asUserError(error);
  }
}

function checkUsage(inputs: string[], { out, openapi, vocabulary, target }: SchemaOptions): void {
  if (out === undefined && openapi === undefined)
    throw new UserError('Say where to write, with --out <dir> or --openapi <file>.');
  if (inputs.length === 0 && !vocabulary)
    throw new UserError('Name the files, folders or globs that export your classes, or give --vocabulary.');
  if (openapi !== undefined && inputs.length > 0 && vocabulary)
    throw new UserError(
      '--openapi takes your classes or --vocabulary, and not both, since their names may clash.',
    );
  if (out === undefined && target?.startsWith('draft'))
    throw new UserError(`--openapi needs the target openapi-3.0 or openapi-3.1, not ${target}.`);
}

async function planOutputs(
  inputs: string[],
  options: SchemaOptions,
  log: (line: string) => void,
): Promise<Output[]> {
  const { out, openapi, target, class: classes, vocabulary, tsconfig } = options;
  const { shape, booleans, groups, language, descriptions } = options;
  const common = { shape, booleans, groups, language, descriptions };
  const forOpenApi: OpenApiOptions = { ...common, target: target === 'openapi-3.0' ? target : 'openapi-3.1' };
  const { schemas, components } = await generate(inputs, {
    files: out === undefined ? undefined : { ...common, target },
    components: openapi === undefined ? undefined : forOpenApi,
    ...{ classes, vocabulary, tsconfig, log },
  });
  return [
    ...(out === undefined ? [] : [folderOutput(out, schemas, classes !== undefined)]),
    ...(components ? [openApiOutput(openapi!, openApiDocument(components, forOpenApi), options)] : []),
  ];
}

function folderOutput(out: string, schemas: Schemas, isPartial: boolean): Output {
  const plan = planOutput(out, schemas, isPartial);
  const inFolder = (paths: string[]): string[] => paths.map((path) => join(out, path));
  return {
    missing: inFolder(plan.missing),
    changed: inFolder([...plan.changed, ...plan.foreign]),
    stale: inFolder(plan.stale),
    edited: inFolder(plan.edited),
    summary: `${count(schemas.size, 'schema file')} in ${out}`,
    write: () => writeOutput(out, schemas, plan),
  };
}

function openApiOutput(file: string, document: object, { check }: SchemaOptions): Output {
  const state = stateOf(file, document);
  if (!check) refuseForeign(file, state);
  return {
    missing: state === 'missing' ? [file] : [],
    changed: state === 'changed' || state === 'foreign' ? [file] : [],
    stale: [],
    edited: [],
    summary: file,
    write() {
      if (state !== 'current') writeOpenApi(file, document);
    },
  };
}

async function report(outputs: Output[], { check }: SchemaOptions, terminal: Terminal): Promise<void> {
  const labels = { missing: 'created', changed: 'updated', stale: 'removed' } as const;
  const lines = (['missing', 'changed', 'stale'] as const).flatMap((state) =>
    outputs
      .flatMap((output) => output[state])
      .map((path) => `${check ? state.padEnd(7) : labels[state]} ${printable(path)}\n`),
  );
  await terminal.print(lines.join(''));
  for (const path of outputs.flatMap(({ edited }) => edited))
    terminal.say(`Kept ${path}: its class is gone, but it was edited.`);
  if (check && lines.length > 0) {
    terminal.say(`Out of date: ${count(lines.length, 'file')}. Run the command without --check.`);
    terminal.exitWith(EXIT.findings);
  } else {
    terminal.say(`Up to date: ${outputs.map(({ summary }) => summary).join(', and ')}.`);
  }
}
