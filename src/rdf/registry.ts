import { asNamespace } from '../html/microdata/names.js';
import { toTerm } from '../vocabulary/terms.js';
import { RDF } from './terms.js';

type Iris = string | readonly string[];

/** A registry in the W3C's JSON form: for each vocabulary, the further predicates that its properties state. */
export type Registry = Readonly<
  Record<
    string,
    string | { properties?: Record<string, { subPropertyOf?: Iris; equivalentProperty?: Iris }> }
  >
>;

/** Keys such as `@comment` name no vocabulary. */
export function vocabulariesOf(registry: Registry = {}): string[] {
  return Object.keys(registry).filter((key) => typeof registry[key] === 'object');
}

/** Gives the predicates that a Microdata property implies. schema.org's `additionalType` always states a type. */
export function expansionsOf(registry: Registry = {}): (predicate: string) => readonly string[] {
  const expansions = new Map<string, string[]>();
  for (const [vocabulary, entry] of Object.entries(registry)) {
    const properties = typeof entry === 'object' ? (entry.properties ?? {}) : {};
    for (const [name, { subPropertyOf = [], equivalentProperty = [] }] of Object.entries(properties)) {
      expansions.set(asNamespace(vocabulary) + name, [subPropertyOf, equivalentProperty].flat());
    }
  }
  return (predicate) =>
    expansions.get(predicate) ?? (toTerm(predicate) === 'additionalType' ? [`${RDF}type`] : []);
}
