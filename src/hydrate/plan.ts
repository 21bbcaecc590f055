/** Everything about hydrating a class that does not depend on a record's values, worked out once for each policy. */
import { describe } from '../base/describe.js';
import { isRecord, memoize, type Class } from '../base/objects.js';
import { memoizeLists } from '../base/recent.js';
import { checkedGroups, modelOf, nameOfClasses, withGroups } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import type { Hydration } from './hydration.js';
import { openBinding } from './open/entity.js';
import type { BuildAs } from './open/values.js';
import type { Policy } from './policy.js';
import { bind, constructorOf } from './records/binding.js';
import type { Shape } from './records/shapes.js';
import type { Binder } from './unions/class-chooser.js';
import { ClassUnion } from './unions/class-union.js';

export class HydrationPlan {
  constructor(
    private readonly policy: Policy,
    private readonly groups?: readonly string[],
  ) {}

  /** The plan under the same policy for the groups that are asked for. */
  for(groups: readonly string[] | undefined): HydrationPlan {
    return groups === undefined ? this : this.variants(checkedGroups(groups)!);
  }

  private readonly variants = memoizeLists(
    (groups: readonly string[]) => new HydrationPlan(this.policy, [...groups]),
  );

  /** Builds the entities that a field holds. */
  readonly unionOf = memoize((field: Field): ClassUnion => new ClassUnion(field, this.bind));

  private readonly rootOf = memoize(
    (target: Class) => new ClassUnion({ classes: [modelOf(target).target] }, this.bind),
  );

  private readonly rootOfAny = memoizeLists(
    (classes: readonly Class[]) => new ClassUnion({ classes: [...classes] }, this.bind),
  );

  private readonly bind: Binder = (target, shape) => this.bindingsOf(target)(shape);

  private readonly bindingsOf = memoize((target: Class) => {
    const { policy } = this;
    const model = withGroups(modelOf(target), this.groups);
    const fields = countedFields(model).map((field) => policy.converterOf(field, this.unionOf, model));
    return memoizeLists((shape: Shape) => {
      const binding = bind(model, fields, shape, policy);
      return model.open ? openBinding(binding, policy, this.buildAs) : binding;
    });
  });

  private readonly buildAs: BuildAs = (target, record, run) =>
    this.rootOf(target).buildAs(target, record, run);

  /** Of several classes, it takes the one that a union would. */
  build<T extends object>(
    target: Class<T> | readonly Class<T>[],
    record: unknown,
    run: Hydration,
  ): T | undefined {
    const root = Array.isArray(target) ? this.rootOfAny(target) : this.rootOf(target as Class);
    run.input = record;
    const entity = root.familiar(record, run);
    if (entity !== null) return entity as T | undefined;
    if (isRecord(record)) return root.build(record, run) as T | undefined;
    const advice = Array.isArray(record) ? ' For a list, use hydrateAll.' : '';
    const message = `Expected a record for ${nameOfClasses(target)}, but got ${describe(record)}.`;
    return run.fail('invalid-value', message + advice);
  }
}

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
