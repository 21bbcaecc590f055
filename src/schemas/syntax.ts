export type Syntax = 'jsonld' | 'microdata' | 'rdfa';

/** Kept beside the Things, whose own keys are all data. */
const syntaxes = new WeakMap<object, Syntax>();

export function keepSyntax(thing: object, syntax: Syntax): void {
  syntaxes.set(thing, syntax);
}

/** Undefined for a Thing that was not read. */
export function syntaxOf(thing: object): Syntax | undefined {
  return syntaxes.get(thing);
}
