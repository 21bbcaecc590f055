/** The short way for most nested values, which gives the very item that the long one would. */
import type { AnyRecord } from '../base/objects.js';
import { Picker, type Case } from '../base/picker.js';
import { hasIdentity, identityMarkOf } from '../model/identity.js';
import { modelOf } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { isUnloaded } from '../orm/relations.js';
import { idOf } from './entity-id.js';
import type { FieldSlot } from './field-slot.js';
import { planOf } from './plan.js';
import type { Publication } from './publication.js';
import type { Item } from './published.js';

type Member = Pick<Item, 'plan'> & { readonly model: Model };

/** The item for a loaded instance of exactly one of the field's classes. Undefined for all else. */
export function ordinaryItem(value: unknown, slot: FieldSlot, run: Publication): Item | undefined {
  if (typeof value !== 'object' || value === null || slot.field.classes.length === 0) return undefined;
  const picker = (slot.later.picker ??= pickerOf(slot)) as Picker<Member>;
  const member = picker.pick(value as AnyRecord);
  if (!member) return undefined;
  const { model, plan } = member;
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

function pickerOf({ field, references }: FieldSlot): Picker<Member> {
  return new Picker(references === 'all' ? [] : field.classes.map(modelOf).flatMap(caseOf));
}

/** For a class whose instances all have one plan. It asks the slot that tells soonest that one of them is not empty. */
function caseOf(model: Model): Case<Member> | [] {
  const plan = planOf(model);
  const [first] = plan.substance;
  const varies = model.open ?? model.typeField ?? model.groups[0];
  if (varies !== undefined || first?.kind !== 'field' || !first.isFinal) return [];
  const [isFinal, identities] = [first.isFinal, identityMarkOf(model.target)];
  return {
    maker: model.target,
    from: first.key!,
    accepts: (value, entity) =>
      isFinal(value) && !isUnloaded(entity) && !(identities.isUsed && hasIdentity(entity)),
    result: { model, plan },
  };
}
