import { isA, isType, typeNames } from '../vocabulary/lookup.js';
import { didYouMean } from '../vocabulary/suggest.js';
import { isAbsoluteIri, toTerm } from '../vocabulary/terms.js';

/**
 * A node's types after more are given. A type that another implies is dropped: Organization and
 * Bakery give Bakery. Throws for a bare name that schema.org does not have.
 */
export function joinTypes(current: readonly string[], given: unknown): string[] {
  const added = [given].flat().map(checkedType);
  const kept = current.filter(
    (type) => type !== 'Thing' && !added.some((other) => other !== type && isA(other, type)),
  );
  const news = added.filter((type) => !kept.some((other) => isA(other, type)));
  return [...new Set([...kept, ...news])];
}

function checkedType(name: unknown): string {
  if (typeof name !== 'string') throw new TypeError('@type must be a name, or a list of names.');
  if (isType(name) || isAbsoluteIri(name)) return toTerm(name);
  throw new TypeError(
    `schema.org has no type "${name}".${didYouMean(name, typeNames)} A type of your own needs an absolute IRI.`,
  );
}
