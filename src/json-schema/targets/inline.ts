import type { JsonSchema } from '../../values/data-type.js';
import { split, without } from '../combine.js';
import { nameIn, reachedFrom, type Named } from '../definitions.js';
import { mapChildren } from '../rewrite.js';

const CUT = 'Not checked here, since it leads round a cycle. toOpenApiComponents describes it in full.';

/**
 * The schema with each definition in the place of its references. A cycle has no end, so a definition that is
 * part of one is written without its properties that lead into one.
 */
export function inlined(root: JsonSchema, definitions: Named): JsonSchema {
  const cyclic = new Set(
    Object.keys(definitions).filter((name) => reachedFrom([definitions[name]!], definitions).has(name)),
  );
  const leadsIntoCycle = (schema: JsonSchema): boolean =>
    [...reachedFrom([schema], definitions)].some((name) => cyclic.has(name));

  function expand(schema: JsonSchema, isInCycle: boolean): JsonSchema {
    const own = mapChildren(without(schema, '$ref'), (child, keyword) =>
      isInCycle && /properties$/i.test(keyword) && leadsIntoCycle(child)
        ? { description: CUT }
        : expand(child, isInCycle),
    );
    const name = nameIn(schema);
    if (name === undefined) return own;
    const definition = expand(definitions[name]!, isInCycle || cyclic.has(name));
    return joined(definition.properties ? { title: name, ...definition } : definition, own);
  }

  return expand(root, false);
}

function joined(definition: JsonSchema, siblings: JsonSchema): JsonSchema {
  const [annotations, assertions] = split(siblings);
  const clashes = Object.keys(assertions).filter((keyword) => keyword !== 'type' && keyword in definition);
  const description = [annotations.description, definition.description].filter(Boolean).join(' ');
  if (clashes.length > 0) return { ...annotations, allOf: [definition, assertions] };
  return { ...definition, ...siblings, ...(description && { description }) };
}
