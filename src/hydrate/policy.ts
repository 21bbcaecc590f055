import { isRecord, memoize } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { FieldConverter } from './field-converter.js';
import type { OpenRules } from './open/entity.js';
import { propertyFor } from './open/keys.js';
import type { BindingRules } from './records/binding.js';
import type { FieldPlan } from './records/field-plan.js';
import { recordSource } from './records/sources.js';
import type { ClassUnion } from './unions/class-union.js';

/** What a caller decides about its own kind of input. Everything else is the same for all. */
export interface Policy extends BindingRules, OpenRules {
  /** How a field's values are unwrapped and checked. */
  converterOf(field: Field, unionOf: (field: Field) => ClassUnion, model: Model): FieldPlan;
}

/** For rows, request bodies and stored records. */
export const RECORDS: Policy = {
  sourceOf: recordSource,
  converterOf: (field, unionOf) => new FieldConverter(field, unionOf(field)),
  isShareable: (model, shape) => shape.includes('@id') || canContainItself(model),
  isJsonLd: ({ input }) => isRecord(input) && '@context' in input,
  propertyOf: propertyFor,
  convertsOpenValues: true,
};

const canContainItself = memoize((model: Model): boolean => {
  const inside = new Set(model.fields.flatMap(({ classes }) => classes));
  for (const member of inside)
    modelOf(member).fields.forEach(({ classes }) => classes.forEach((inner) => inside.add(inner)));
  return model.open !== undefined || inside.has(model.target);
});
