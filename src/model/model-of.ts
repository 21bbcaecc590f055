import { describe, listOf } from '../base/describe.js';
import { classOfInstance, memoize, toList, type Class } from '../base/objects.js';
import { memoizeLists } from '../base/recent.js';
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
  const model = resolveModel(target, layers, []);
  models.set(target, model);
  markInUse(layers);
  return model;
}

/** The model as it is where these groups are asked for. */
export function withGroups(model: Model, groups: readonly string[] | undefined): Model {
  if (groups === undefined || model.groups.length === 0) return model;
  const asked = model.groups.filter((group) => groups.includes(group));
  return asked.length === 0 ? modelOf(model.target) : variantsOf(model.target)(asked);
}

const variantsOf = memoize((target: Class) =>
  memoizeLists((groups: readonly string[]) => resolveModel(target, layersOf(target), groups)),
);

/** Text in place of a list would select every group whose name is a part of it. */
export function checkedGroups(groups: readonly string[] | undefined): readonly string[] | undefined {
  if (groups === undefined || Array.isArray(groups)) return groups;
  throw new TypeError(`groups must be a list of names, not ${describe(groups)}.`);
}

/** The model of an instance's class, if that is annotated. */
export function modelOfInstance(instance: object): Model | undefined {
  const target = classOfInstance(instance);
  if (target === Object) return undefined;
  return models.get(target as Class) ?? (isAnnotated(target) ? modelOf(target) : undefined);
}

export function nameOfClasses(classes: Class | readonly Class[]): string {
  return listOf(
    toList(classes).map((target) => modelOf(target).name),
    'or',
  );
}
