import type { Class } from '../../src/base/objects.js';
import { refTo, type Named } from '../../src/json-schema/definitions.js';
import { described } from '../../src/json-schema/described.js';
import { CREDIT } from '../../src/json-schema/glossary.js';
import {
  toJsonSchema,
  toOpenApiComponents,
  type JsonSchema,
  type JsonSchemaOptions,
  type OpenApiOptions,
} from '../../src/json-schema/index.js';
import { mapValues } from '../../src/json-schema/rewrite.js';
import { targetOf } from '../../src/json-schema/targets/targets.js';
import { classOf } from '../../src/schemas/thing.js';
import { isProperty, isType, typeNames } from '../../src/vocabulary/lookup.js';
import { didYouMean } from '../../src/vocabulary/suggest.js';
import { toTerm } from '../../src/vocabulary/terms.js';
import type { Components } from './child/schema-task.js';
import { GenerationError } from './errors.js';
import { SUFFIX } from './layout.js';

type File = [name: string, schema: JsonSchema];

/** Every type's file repeats this for each property, so it is short. */
const SHARED = 'defs';

/** The schema.org types behind names or IRIs, or all that have a class. */
export function chooseTypes(names: string[] | true): string[] {
  return names === true ? typeNames.filter(classOf) : names.map(checkedType);
}

export function componentsOf(types: readonly string[], options: OpenApiOptions): Components {
  return toOpenApiComponents(classesOf(types), options);
}

/** Each stands alone. */
export function ownSchemas(types: readonly string[], options: JsonSchemaOptions): File[] {
  return types.map((type) => [type, toJsonSchema(classOf(type)!, options)]);
}

/** Each refers to one more file, which defines every property of the vocabulary once, whichever types are chosen. */
export function sharingSchemas(types: readonly string[], options: JsonSchemaOptions): File[] {
  const target = targetOf(options.target);
  const all = chooseTypes(true);
  const { roots, definitions } = described(classesOf(all), options);
  const shared = { ...definitions };
  const lean = mapValues(roots, (root) => withPropertiesIn(shared, root));
  const lowered = Object.values(target.shared(lean, shared, SHARED + SUFFIX));
  const about = {
    title: 'What the schemas of schema.org share',
    ...(options.descriptions && { description: CREDIT }),
  };
  return [
    ...types.map((type): File => [type, target.document(lowered[all.indexOf(type)]!, {})]),
    [SHARED, target.document(about, target.shared(shared, shared, ''))],
  ];
}

/** Moves the schema of each of the vocabulary's properties into the definitions. */
function withPropertiesIn(definitions: Record<string, JsonSchema>, root: JsonSchema): JsonSchema {
  const properties = mapValues(root.properties as Named, (schema, name) => {
    if (!isProperty(name)) return schema;
    definitions[name] ??= schema;
    return JSON.stringify(definitions[name]) === JSON.stringify(schema) ? refTo(name) : schema;
  });
  return { ...root, properties };
}

function classesOf(types: readonly string[]): Class[] {
  return types.map((type) => classOf(type)!);
}

function checkedType(name: string): string {
  const type = toTerm(name);
  if (classOf(type)) return type;
  if (isType(type)) throw new GenerationError(`"${name}" is a data type, and has no class.`);
  throw new GenerationError(`"${name}" is not a schema.org type.${didYouMean(type, typeNames)}`);
}
