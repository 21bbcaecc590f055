import { describe } from '../base/describe.js';
import { classOfInstance, type Class } from '../base/objects.js';
import { isAnnotated, layersOf, markInUse } from './annotations.js';
import type { Model } from './model.js';
import { resolveModel } from './resolve/model.js';

const models = new WeakMap<object, Model>();

/**
 * The frozen model of an annotated class, built at first use.
 *
 * @example
 * modelOf(Book).types; // ['Book', 'Product']
 * modelOf(Book).fields[1]; // { name: 'title', path: ['name'], required: true, … }
 * @throws DefinitionError with all the mistakes in the class's annotations.
 */
export function modelOf(target: Class): Model {
  const known = models.get(target);
  if (known) return known;
  if (typeof target !== 'function' || !target.prototype) {
    throw new TypeError(`Expected a class, but got ${describe(target)}.`);
  }
  const layers = layersOf(target);
  const model = resolveModel(target, layers);
  models.set(target, model);
  markInUse(layers);
  return model;
}

/** The model of an instance's class, if that is annotated. */
export function modelOfInstance(instance: object): Model | undefined {
  const target = classOfInstance(instance);
  if (target === Object) return undefined;
  return models.get(target as Class) ?? (isAnnotated(target) ? modelOf(target) : undefined);
}
