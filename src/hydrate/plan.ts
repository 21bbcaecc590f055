import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { memoize, type Class } from '../model/objects.js';
import { Binding, type FieldPlan } from './binding.js';
import { ClassUnion, type Plan } from './class-union.js';
import { FieldConverter } from './field-converter.js';
import { ShapeCache } from './shapes.js';
import { propertySource, recordSource } from './sources.js';

/** Everything about hydrating a class that does not depend on a record's values, worked out once. */
const planOf = memoize((target: Class): Plan => {
  const model = modelOf(target);
  const fields = model.fields.map((field): FieldPlan => {
    const converter = new FieldConverter(field, unionOf(field));
    return { field, convert: (raw, record, run) => converter.convert(raw, record, run) };
  });
  return {
    model,
    create: creatorOf(model),
    forRecords: new ShapeCache((shape) => new Binding(model, fields, shape, recordSource)),
    forPages: new ShapeCache((shape) => new Binding(model, fields, shape, propertySource)),
  };
});

/** Builds the entities that a field holds. */
export const unionOf = memoize((field: Field) => new ClassUnion(field, planOf));

/** Builds the entity at the root. */
export const rootOf = memoize((target: Class) => new ClassUnion({ classes: [target] }, planOf));

/** The constructor runs, so that defaults are set. One that cannot do without its arguments is skipped. */
function creatorOf({ target }: Model): () => object {
  const Constructor = target as new () => object;
  if (target.length === 0) return () => new Constructor();
  return () => {
    try {
      return new Constructor();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return Object.create(target.prototype as object) as object;
    }
  };
}
