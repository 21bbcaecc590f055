import { toJsonSchema, type JsonSchema, type JsonSchemaOptions } from '../../src/json-schema/index.js';
import { classOf } from '../../src/schemas/thing.js';
import { isType, typeNames } from '../../src/vocabulary/lookup.js';
import { didYouMean } from '../../src/vocabulary/suggest.js';
import { toTerm } from '../../src/vocabulary/terms.js';
import { GenerationError } from './errors.js';

/** The schema.org types behind names or IRIs, or all that have a class. */
export function chooseTypes(names: string[] | true): string[] {
  return names === true ? typeNames.filter(classOf) : names.map(checkedType);
}

export function schemaOfType(type: string, options: JsonSchemaOptions): JsonSchema {
  return toJsonSchema(classOf(type)!, options);
}

function checkedType(name: string): string {
  const type = toTerm(name);
  if (classOf(type)) return type;
  if (isType(type)) throw new GenerationError(`"${name}" is a data type, and has no class.`);
  throw new GenerationError(`"${name}" is not a schema.org type.${didYouMean(type, typeNames)}`);
}
