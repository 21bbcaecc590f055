import { describe } from '../values/describe.js';
import { isAnnotated, layersOf, markInUse } from './annotations.js';
import type { Model } from './model.js';
import { classOfInstance, type Class } from './objects.js';
import { resolveModel } from './resolve-model.js';

/** Keyed by prototype, which both a class and its instances lead to in one step. */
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
  if (typeof target !== 'function' || !target.prototype) {
    throw new TypeError(`Expected a class, but got ${describe(target)}.`);
  }
  let model = models.get(target.prototype as object);
  if (!model) {
    const layers = layersOf(target);
    models.set(target.prototype as object, (model = resolveModel(target, layers)));
    markInUse(layers);
  }
  return model;
}

/** The model of an instance's class, if that is annotated. */
export function modelOfInstance(instance: object): Model | undefined {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  if (prototype === Object.prototype || prototype === null) return undefined;
  const known = models.get(prototype);
  if (known) return known;
  const target = classOfInstance(instance);
  return isAnnotated(target) ? modelOf(target) : undefined;
}
