import type { JsonSchema } from '../values/data-type.js';
import { descendantsOf } from '../vocabulary/lookup.js';
import type { Definitions } from './definitions.js';

export function withSubtypes(type: string): string[] {
  return [type, ...descendantsOf(type)];
}

/** A `@type` that names each of these types or a subtype, since an entity keeps its record's exact type. */
export function typeSchema(types: readonly string[], definitions: Definitions): JsonSchema {
  const refs = types.map((type) =>
    definitions.ref(`type ${type}`, `${type.split(/[/#]/).at(-1)}.type`, () => {
      const name = definitions.ref(`name ${type}`, `${type.split(/[/#]/).at(-1)}.name`, () => ({
        enum: withSubtypes(type),
      }));
      return { oneOf: [name, { type: 'array', items: { type: 'string' }, contains: name }] };
    }),
  );
  return refs.length === 1 ? refs[0]! : { allOf: refs };
}
