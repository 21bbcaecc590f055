import type { JsonSchema, JsonSchemaOptions } from '../../src/json-schema/index.js';
import { didYouMean } from '../../src/vocabulary/suggest.js';
import { GenerationError } from './errors.js';
import { layOut, pathOf } from './layout.js';
import { loadClasses, type LoadOptions } from './load-classes.js';

export interface GenerateOptions extends LoadOptions {
  schemaOptions: JsonSchemaOptions;
  /** The schema.org types to describe, or true for all. */
  vocabulary: string[] | true | undefined;
}

/** Schemas by their path in the output folder. */
export type Schemas = Map<string, JsonSchema>;

interface Candidate {
  names: string[];
  path: string;
  /** Undefined for a class that was not asked for. */
  schema: JsonSchema | undefined;
}

/** Beside the user's classes, which may have the same names, the vocabulary's stand in this folder. */
const VOCABULARY_FOLDER = 'schema.org';

export async function generate(inputs: readonly string[], options: GenerateOptions): Promise<Schemas> {
  const candidates = [
    ...(await vocabularyClasses(inputs.length > 0 ? VOCABULARY_FOLDER : '', options)),
    ...(await decoratedClasses(inputs, options)),
  ];
  const known = candidates.flatMap(({ names }) => names);
  const unknown = options.classes?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new GenerationError(`There is no class "${unknown}".${didYouMean(unknown, known)}`);
  return new Map(candidates.flatMap(({ path, schema }) => (schema ? [[path, schema]] : [])));
}

async function vocabularyClasses(folder: string, options: GenerateOptions): Promise<Candidate[]> {
  const { vocabulary, classes, schemaOptions } = options;
  if (!vocabulary) return [];
  const { chooseTypes, schemaOfType } = await import('./vocabulary-types.js');
  return chooseTypes(vocabulary).map((type) => ({
    names: [type],
    path: pathOf(folder, type),
    schema: !classes || classes.includes(type) ? schemaOfType(type, schemaOptions) : undefined,
  }));
}

async function decoratedClasses(inputs: readonly string[], options: GenerateOptions): Promise<Candidate[]> {
  if (inputs.length === 0) return [];
  const { classes, root } = await loadClasses(inputs, 'schema', options.schemaOptions, options);
  const paths = layOut(classes, root);
  return classes.map((found) => ({
    names: [found.name, ...found.aliases],
    path: paths.get(found)!,
    schema: found.result,
  }));
}
