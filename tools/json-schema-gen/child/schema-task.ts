import type * as Library from '../../../src/json-schema/index.js';
import { libraryOf, type Task } from './task.js';

export interface SchemaTaskOptions {
  /** For each class's own schema. Absent where none is wanted, and likewise for the components. */
  files: Library.JsonSchemaOptions | undefined;
  components: Library.OpenApiOptions | undefined;
}

export type Components = ReturnType<typeof Library.toOpenApiComponents>;

export const schemaTask: Task<SchemaTaskOptions, Library.JsonSchema | undefined, Components | undefined> = {
  async each(target, options, file) {
    const { toJsonSchema } = await libraryFor(file, options);
    // It is made even where it is not wanted, so that a mistake is reported with its file.
    const schema = toJsonSchema(target, options.files);
    return options.files && schema;
  },
  async all(targets, options, file) {
    const { toOpenApiComponents } = await libraryFor(file, options);
    return options.components && toOpenApiComponents(targets, options.components);
  },
};

async function libraryFor(file: string, { files, components }: SchemaTaskOptions): Promise<typeof Library> {
  const own = (): Promise<typeof Library> => import('../../../src/json-schema/index.js');
  const library = await libraryOf(file, 'entity-ld/json-schema', own);
  const needsTargets = components !== undefined || (files?.target ?? 'draft-2020-12') !== 'draft-2020-12';
  if (needsTargets && !Object.hasOwn(library, 'toOpenApiComponents'))
    throw new Error('Its copy of entity-ld is too old for --target and --openapi. Update it.');
  return library;
}
