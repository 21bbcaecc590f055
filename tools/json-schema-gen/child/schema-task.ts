import type { JsonSchema, JsonSchemaOptions } from '../../../src/json-schema/index.js';
import { libraryOf, type Task } from './task.js';

export const schemaTask: Task<JsonSchemaOptions, JsonSchema> = {
  async each(target, options, file) {
    const library = await libraryOf(
      file,
      'entity-ld/json-schema',
      () => import('../../../src/json-schema/index.js'),
    );
    return library.toJsonSchema(target, options);
  },
};
