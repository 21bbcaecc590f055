/** Which class a `@type` belongs to. Hydration, records and their schemas all go by this. */
import { isA } from '../vocabulary/lookup.js';
import { toTerm } from '../vocabulary/terms.js';
import type { Model } from './model.js';

/** The models nearest to the given types. More than one is a tie, and none is a mismatch. */
export function nearestModels(models: readonly Model[], names: readonly string[]): Model[] {
  const matches = models
    .map((model) => ({ model, covered: coveredTypes(model, names) }))
    .filter(({ covered }) => covered.length > 0);
  const nearest = matches.filter(
    ({ covered }) => !matches.some((other) => isNarrower(other.covered, covered)),
  );
  const whole = nearest.filter(({ model, covered }) => covered.length === model.types.length);
  return (whole.length > 0 ? whole : nearest).map(({ model }) => model);
}

/** The types to publish for a record, or undefined where the class's own say it all. */
export function exactTypes(model: Model, names: readonly string[]): readonly string[] | undefined {
  const types = names.map((name) => termIn(model, name));
  if (types.every((type) => model.types.includes(type))) return undefined;
  // A discriminator chose the class against the record's word.
  if (!model.open && coveredTypes(model, names).length === 0) return undefined;
  return [
    ...new Set([
      ...types,
      ...model.types.filter((own) => own !== 'Thing' && !types.some((type) => isA(type, own))),
    ]),
  ];
}

/** The class's types that the record is an instance of. */
function coveredTypes(model: Model, names: readonly string[]): string[] {
  return model.types.filter((own) => names.some((name) => isA(termIn(model, name), own)));
}

/** Whether whatever has the types also has the others, but not the other way round. */
export function isNarrower(types: readonly string[], others: readonly string[]): boolean {
  const implies = (a: readonly string[], b: readonly string[]): boolean =>
    b.every((wide) => a.some((type) => isA(type, wide)));
  return implies(types, others) && !implies(others, types);
}

/** A record for a class of another vocabulary may use that vocabulary's bare names. */
function termIn({ vocabulary, types }: Model, name: string): string {
  return vocabulary !== undefined && types.includes(vocabulary + name) ? vocabulary + name : toTerm(name);
}
