import { acceptsNothing, type Step } from '../../base/copier.js';
import { describe } from '../../base/describe.js';
import { isEmpty, toList } from '../../base/objects.js';
import type { Model, Slot } from '../../model/model.js';
import { isQualifier } from '../../model/paths.js';
import type { Hydration } from '../hydration.js';
import type { Shape } from './shapes.js';
import { propertySource, valueFrom } from './sources.js';

/** A price in yen would pass for one in the class's euros, so such a record gets a warning. */
export function constantSteps(model: Model, shape: Shape): Step<Hydration>[] {
  return qualifiersIn(model.slots).flatMap(({ field, constant }) => {
    const source = propertySource({ ...field!, count: 'many' }, model, shape);
    if (!source) return [];
    const convert: Step<Hydration>['convert'] = (_, record, run) => {
      const first = run.issues.length;
      const other = toList(valueFrom(source, record, run)).find((value) => differs(value, constant));
      run.issues.length = first;
      if (other === undefined) return;
      const message = `It is ${describe(other)} here, but ${model.name} always has ${describe(constant)}. Give the class a field in place of the constant.`;
      run.at(source.path, () => run.warn('other-constant', message));
    };
    return { from: undefined, to: '', accepts: acceptsNothing, convert };
  });
}

function qualifiersIn(slots: readonly Slot[]): Slot[] {
  return slots.flatMap((slot) =>
    slot.group
      ? qualifiersIn(slot.group.slots)
      : slot.constant !== undefined && isQualifier(slot.term)
        ? slot
        : [],
  );
}

function differs(value: unknown, constant: unknown): boolean {
  if (
    (typeof value !== 'string' && typeof value !== 'number') ||
    isEmpty(value) ||
    typeof constant === 'boolean'
  )
    return false;
  return (
    Number(value) !== Number(constant) &&
    String(value).trim().toLowerCase() !== String(constant).toLowerCase()
  );
}
