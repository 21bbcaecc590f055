/** What the command and its child process tell each other, in files: the user's code owns the streams. */
import type { JsonSchema, JsonSchemaOptions } from '../../../src/json-schema/index.js';
import type { BuildSettings } from '../typescript/build.js';

export interface Request {
  files: string[];
  /** Only the classes of these names. */
  classes: string[] | undefined;
  schemaOptions: JsonSchemaOptions;
  /** Absent where Node or tsx loads the files as they are. */
  build: BuildSettings | undefined;
  /** Where to write the answer. */
  answerFile: string;
}

export interface FoundClass {
  name: string;
  /** The input that declares it or, failing that, exports it. */
  file: string;
  /** The names that it is exported by. */
  aliases: string[];
  /** Absent for a class that was not asked for. */
  schema?: JsonSchema;
}

export interface Answer {
  classes: FoundClass[];
  errors: string[];
}
