/** Everything about hydrating a class that does not depend on a record's values, worked out once. */
import { memoize, type Class } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { FieldConverter } from './field-converter.js';
import { bind, constructorOf } from './records/binding.js';
import { ShapeCache } from './records/shapes.js';
import type { Binder } from './unions/class-chooser.js';
import { ClassUnion } from './unions/class-union.js';

const bindingsOf = memoize((target: Class) => {
  const model = modelOf(target);
  const fields = countedFields(model).map((field) => new FieldConverter(field, unionOf(field)));
  return {
    forRecords: new ShapeCache((shape) => bind(model, fields, shape, 'record')),
    forPages: new ShapeCache((shape) => bind(model, fields, shape, 'page')),
  };
});

/** Where nothing else says so, a default of `[]` shows that a field is a list. */
function countedFields(model: Model): readonly Field[] {
  if (!model.fields.some(({ uncounted }) => uncounted)) return model.fields;
  const sample = new (constructorOf(model))();
  const isList = ({ name }: Field): boolean =>
    Array.isArray(Object.getOwnPropertyDescriptor(sample, name)?.value);
  return model.fields.map((field) =>
    field.uncounted && isList(field) ? { ...field, count: 'many' } : field,
  );
}

const binder: Binder = (target, shape, run) =>
  bindingsOf(target)[run.fromPage ? 'forPages' : 'forRecords'].get(shape);

/** Builds the entities that a field holds. */
export const unionOf = memoize((field: Field): ClassUnion => new ClassUnion(field, binder));

/** Builds the entity at the root. */
export const rootOf = memoize(
  (target: Class) => new ClassUnion({ classes: [modelOf(target).target] }, binder),
);
