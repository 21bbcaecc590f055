/** Recognises schema.org's terms in the misspellings that pages use, where only one can be meant. */
import { isMember, isProperty, isType, propertyNames, typeNames } from '../vocabulary/lookup.js';

const HOST = /^(?:\/\/)?(?:www\.)?schema\.org\//i;

const typeByLowerCase = lazyIndex(typeNames);
const propertyByLowerCase = lazyIndex(propertyNames);

/** `recipe`, `Recipe/` and `schema.org/Recipe` give `Recipe`. */
export function repairType(term: string): string {
  if (isType(term) || isMember(term)) return term;
  return typeByLowerCase(term.replace(HOST, '').replace(/\/$/, '')) ?? term;
}

/** `RecipeInstructions` gives `recipeInstructions`; `Recipe/name`, from a type with a final slash, `name`. */
export function repairProperty(term: string): string {
  if (isProperty(term)) return term;
  const [first = '', second, third] = term.split('/', 3);
  if (second === undefined) return propertyByLowerCase(first) ?? term;
  return (third === undefined && isType(first) && propertyByLowerCase(second)) || term;
}

function lazyIndex(names: readonly string[]): (name: string) => string | undefined {
  let index: Map<string, string> | undefined;
  return (name) =>
    (index ??= new Map(names.map((known) => [known.toLowerCase(), known]))).get(name.toLowerCase());
}
