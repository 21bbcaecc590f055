/** The short way for most nested values, which gives the very item that the long one would. */
import { memoize, type AnyRecord, type Class } from '../base/objects.js';
import { hasIdentity, identityMarkOf } from '../model/identity.js';
import { modelOf } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { isUnloaded } from '../orm/relations.js';
import { idOf } from './entity-id.js';
import type { FieldSlot } from './field-slot.js';
import { planOf, type NodePlan } from './plan.js';
import type { Publication } from './publication.js';
import type { Item } from './published.js';

/** A class whose instances all have one plan, with the slot that tells soonest that one of them is not empty. */
interface Ordinary {
  readonly target: Class;
  readonly model: Model;
  readonly plan: NodePlan;
  readonly identities: { readonly isUsed: boolean };
  readonly key: string;
  readonly isFinal: (value: unknown) => boolean;
}

/** The item for a loaded instance of exactly one of the field's classes. Undefined for all else. */
export function ordinaryItem(value: unknown, slot: FieldSlot, run: Publication): Item | undefined {
  if (typeof value !== 'object' || value === null || slot.field.classes.length === 0) return undefined;
  const members = ordinaryMembers(slot);
  const { constructor } = value;
  for (let index = 0; index < members.length; index++) {
    const { target, model, plan, identities, key, isFinal } = members[index]!;
    if (target !== constructor) continue;
    if (!isFinal((value as AnyRecord)[key]) || isUnloaded(value) || (identities.isUsed && hasIdentity(value)))
      return undefined;
    const id = (model.computeId ?? model.idField) ? idOf(value, model, run) : undefined;
    return {
      form: 'entity',
      source: value,
      model,
      plan,
      id: id && run.resolve(id),
      field: slot.field,
      position: undefined,
    };
  }
  return undefined;
}

const ordinaryMembers = memoize(({ field, references }: FieldSlot): Ordinary[] =>
  field.classes.map(modelOf).flatMap((model) => {
    const plan = planOf(model);
    const [first] = plan.substance;
    const varies = model.open ?? model.typeField ?? model.groups[0];
    if (references === 'all' || varies !== undefined || first?.kind !== 'field' || !first.isFinal) return [];
    return {
      target: model.target,
      model,
      plan,
      identities: identityMarkOf(model.target),
      key: first.key!,
      isFinal: first.isFinal,
    };
  }),
);
