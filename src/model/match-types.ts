/** Which class a `@type` belongs to. Hydration, records and their schemas all go by this. */
import { isA, isType } from '../vocabulary/lookup.js';
import { toTerm } from '../vocabulary/terms.js';
import { modelOf } from './model-of.js';
import type { Model } from './model.js';
import { ownSubclassesOf } from './subclasses.js';

/** The models nearest to the given types. More than one is a tie, and none is a mismatch. */
export function nearestModels(models: readonly Model[], names: readonly string[]): Model[] {
  const matches = models
    .map((model) => ({ model, covered: coveredTypes(model, names) }))
    .filter(({ covered }) => covered.length > 0);
  if (matches.length === 0) return nearestBases(models, names);
  const nearest = matches.filter(
    ({ covered }) => !matches.some((other) => isNarrower(other.covered, covered)),
  );
  const whole = nearest.filter(({ model, covered }) => covered.length === model.types.length);
  return (whole.length > 0 ? whole : nearest).map(({ model }) => model);
}

/** The types to publish for a record, or undefined where the class's own say it all. */
export function exactTypes(model: Model, names: readonly string[]): readonly string[] | undefined {
  const types = names.map((name) => termIn(model, name));
  const subtypes = names.map((name) => ownSubtype(model, name));
  if (subtypes.some(Boolean)) return [...new Set(subtypes.map((subtype, at) => subtype ?? types[at]!))];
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

/** The types outside schema.org that the class's subclasses have, and it has not. */
export function ownSubtypesOf(model: Model): string[] {
  return ownSubclassesOf(model.target).flatMap((subclass) => addedTypes(modelOf(subclass), model));
}

/** The models with a subclass of one of these types, without those that another of them extends. */
function nearestBases(models: readonly Model[], names: readonly string[]): Model[] {
  const bases = models.filter((model) => names.some((name) => ownSubtype(model, name)));
  return bases.filter(
    (base) => !bases.some(({ target }) => Object.prototype.isPrototypeOf.call(base.target, target)),
  );
}

/** The type that a name stands for, where that is the type of one of the class's subclasses. */
function ownSubtype(model: Model, name: string): string | undefined {
  const subclass = ownSubclassesOf(model.target)
    .map(modelOf)
    .find((sub) => addedTypes(sub, model).includes(termIn(sub, name)));
  return subclass && termIn(subclass, name);
}

function addedTypes(subclass: Model, base: Model): string[] {
  return subclass.types.filter((type) => !isType(type) && !base.types.includes(type));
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
