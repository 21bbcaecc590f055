import type { Field, Model, PathStep } from './model.js';

/** Properties that only say how to read a neighbour. Alone, they make no node. */
const QUALIFIERS =
  /^(?:(?:price|salary)Currency|currency|(?:best|worst)Rating|unit(?:Code|Text)|valueAddedTaxIncluded)$/;

export function isQualifier(term: string): boolean {
  return QUALIFIERS.test(term);
}

/** A step as it is written: `address[billing]`. */
export function stepName({ term, label }: Pick<PathStep, 'term' | 'label'>): string {
  return label === undefined ? term : `${term}[${label}]`;
}

export function pathName(steps: readonly PathStep[]): string {
  return steps.map(stepName).join('.');
}

/** The path up to its `[]`, if it has one. */
export function repeatedPart(steps: readonly PathStep[]): string | undefined {
  const end = steps.findIndex(({ label }) => label === '');
  return end < 0 ? undefined : pathName(steps.slice(0, end + 1));
}

/** Lists that fill the same nodes go by position, as do prices and their currencies, so a gap in one has to stay. */
export function isParallelList(field: Field, model: Model): boolean {
  return listsBeside(field, model).length > 0;
}

export function listsBeside(field: Field, { fields }: Model): Field[] {
  if (field.count !== 'many') return [];
  const parts = field.places.flatMap((steps) => repeatedPart(steps) ?? []);
  const isBeside = ({ name, minorUnits, places }: Field): boolean =>
    name === field.minorUnits ||
    minorUnits === field.name ||
    places.some((steps) => parts.includes(repeatedPart(steps)!));
  return fields.filter((other) => other.name !== field.name && other.count === 'many' && isBeside(other));
}
