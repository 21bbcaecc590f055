/** The classes of a union as branches that exclude each other. */
import { isNarrower } from '../../model/match-types.js';
import type { Model } from '../../model/model.js';
import type { JsonSchema } from '../../values/data-type.js';
import { except, objectWith } from '../combine.js';
import type { Definitions } from '../definitions.js';
import { tagged } from '../member-tag.js';
import { loneNamesOf, typeSchema } from '../type-names.js';

/** A subtype's member takes every node of that type. Any other earlier member takes the nodes that it accepts. */
export function unionOf(
  declared: readonly Model[],
  classRef: (model: Model) => JsonSchema,
  definitions: Definitions,
): JsonSchema[] {
  const models = narrowFirst(declared);
  const names = namesDeciding(models);
  return models.map((model, position) => {
    const claims = models
      .slice(0, position)
      .map((other) =>
        hasOwnType(other) && hasOwnType(model) && isNarrower(other.types, model.types)
          ? objectWith({ '@type': typeSchema(other, definitions) }, ['@type'])
          : classRef(other),
      );
    return tagged(except(classRef(model), claims), names && { key: '@type', values: names[position]! });
  });
}

/** Only a Thing can lack a type, and so be taken for a reference. */
export function coversReferences(models: readonly Model[]): boolean {
  return models.some(({ open, types }) => open && types.includes('Thing'));
}

function hasOwnType({ typeField }: Model): boolean {
  return typeField === undefined;
}

/** Subtypes before their supertypes, and otherwise as declared. */
function narrowFirst(models: readonly Model[]): Model[] {
  const supertypes = (model: Model): number =>
    models.filter((other) => isNarrower(model.types, other.types)).length;
  return [...models].sort((a, b) => supertypes(b) - supertypes(a));
}

/** The type names of each member, where a name alone tells which one a node is. */
function namesDeciding(models: readonly Model[]): string[][] | undefined {
  if (coversReferences(models) || !models.every((model) => hasOwnType(model) && model.types.length === 1))
    return undefined;
  const all = models.map(loneNamesOf);
  const own = all.map((names, position) =>
    names.filter((name) => !all.slice(0, position).some((earlier) => earlier.includes(name))),
  );
  return own.every((names) => names.length > 0) ? own : undefined;
}
