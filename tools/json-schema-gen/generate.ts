import type { JsonSchema } from '../../src/json-schema/index.js';
import { didYouMean } from '../../src/vocabulary/suggest.js';
import type { Components, SchemaTaskOptions } from './child/schema-task.js';
import { GenerationError } from './errors.js';
import { layOut, pathOf } from './layout.js';
import { loadClasses, type LoadOptions } from './load-classes.js';

export interface GenerateOptions extends LoadOptions, SchemaTaskOptions {
  /** The schema.org types to describe, or true for all. */
  vocabulary: string[] | true | undefined;
}

/** Schemas by their path in the output folder. */
export type Schemas = Map<string, JsonSchema>;

export interface Generated {
  schemas: Schemas;
  components: Components | undefined;
}

interface Part extends Generated {
  /** Of all its classes, also those that were not asked for. */
  names: string[];
}

/** Beside the user's classes, which may have the same names, the vocabulary's stand in this folder. */
const VOCABULARY_FOLDER = 'schema.org';

export async function generate(inputs: readonly string[], options: GenerateOptions): Promise<Generated> {
  const { vocabulary, classes } = options;
  const parts = [
    ...(vocabulary ? [await vocabularyClasses(vocabulary, inputs.length > 0, options)] : []),
    ...(inputs.length > 0 ? [await decoratedClasses(inputs, options)] : []),
  ];
  const known = parts.flatMap(({ names }) => names);
  const unknown = classes?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new GenerationError(`There is no class "${unknown}".${didYouMean(unknown, known)}`);
  return { schemas: new Map(parts.flatMap(({ schemas }) => [...schemas])), components: parts[0]?.components };
}

async function vocabularyClasses(
  vocabulary: string[] | true,
  isBesideOthers: boolean,
  { classes, files, components }: GenerateOptions,
): Promise<Part> {
  const { chooseTypes, componentsOf, ownSchemas, sharingSchemas } = await import('./vocabulary-types.js');
  const names = chooseTypes(vocabulary);
  const chosen = names.filter((type) => classes?.includes(type) ?? true);
  const schemasOf = vocabulary === true ? sharingSchemas : ownSchemas;
  const byName = files && chosen.length > 0 ? schemasOf(chosen, files) : [];
  const folder = isBesideOthers ? VOCABULARY_FOLDER : '';
  return {
    names,
    schemas: new Map(byName.map(([name, schema]) => [pathOf(folder, name), schema])),
    components: components && componentsOf(chosen, components),
  };
}

async function decoratedClasses(inputs: readonly string[], options: GenerateOptions): Promise<Part> {
  const { files, components } = options;
  const { classes, root, summary } = await loadClasses(inputs, 'schema', { files, components }, options);
  const paths = files && layOut(classes, root);
  return {
    names: classes.flatMap(({ name, aliases }) => [name, ...aliases]),
    schemas: new Map(classes.flatMap((found) => (found.result ? [[paths!.get(found)!, found.result]] : []))),
    components: summary,
  };
}
