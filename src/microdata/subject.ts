import { describe } from '../base/describe.js';
import { isAbsoluteIri } from '../base/iri.js';
import { memoize } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { storageKeyOf } from '../model/open.js';
import { openSlot } from '../publish/open-plan.js';
import { nodePlan, placedSlots, type NodePlan, type PlacedSlot } from '../publish/plan.js';
import type { Item } from '../publish/published.js';
import { isProperty } from '../vocabulary/lookup.js';
import { didYouMean } from '../vocabulary/suggest.js';
import { isActionProperty, toIri, toTerm } from '../vocabulary/terms.js';

/** What a view describes: an entity or a class, or one of its dotted-path nodes. */
export interface Subject {
  readonly plan: NodePlan;
  /** Undefined in the view of a class. */
  readonly item: Item | undefined;
  /** Undefined for a written-out node. */
  readonly model: Model | undefined;
  /** The field that holds it. */
  readonly holder?: Field;
  readonly parent?: Subject;
}

/**
 * The slots that a template asked for by name. There are none where only another member of the holder's union
 * has that name, so that one template serves all members.
 */
export function slotsNamed(subject: Subject, name: string): readonly PlacedSlot[] {
  const { plan, model, holder } = subject;
  const slots = slotsByName(plan).get(name);
  if (slots) return slots;
  const field = model?.fields.find((candidate) => candidate.name === name);
  if (field?.selected === false) return [];
  if (field) throw misuse(subject, name, whyOutOfReach(field));
  if (mayHoldOpenly(subject, name)) return [openSlot(storageKeyOf(toTerm(name)))];
  if (holder?.classes.some((member) => hasSlot(modelOf(member), name))) return [];
  const hint = didYouMean(String(name), slotsByName(plan).keys());
  throw new TypeError(`${model?.name ?? 'The node'} has no annotated field ${describe(name)}.${hint}`);
}

/** A field's name goes before a dotted-path node's. */
const slotsByName = memoize((plan: NodePlan) => {
  const byName = new Map<string, PlacedSlot[]>();
  for (const placed of placedSlots(plan)) {
    const [term, slot] = placed;
    if (slot.kind === 'field' && !(slot.field.reverse && slot.field.count === 'any'))
      byName.set(slot.field.name, [placed]);
    else if (slot.kind === 'node' && !byName.has(term)) byName.set(term, [placed]);
  }
  return byName;
});

/** The plan of the named fields, with each dotted-path node cut down to those of its fields that were named. */
export function planOfFields(subject: Subject, names: readonly string[]): NodePlan {
  const grouped = cutDown(
    placedSlots(subject.plan).filter(([, { kind }]) => kind === 'node'),
    names,
  );
  const inGroups = new Set(grouped.flatMap(fieldNamesIn));
  const direct = [...new Set(names)]
    .filter((name) => !inGroups.has(name))
    .flatMap((name) => slotsNamed(subject, name));
  const isWhole = (term: string): boolean =>
    direct.some(([other, { kind }]) => kind === 'node' && other === term);
  return nodePlan(subject.plan.types, [...direct, ...grouped.filter(([term]) => !isWhole(term))]);
}

function cutDown(slots: readonly PlacedSlot[], names: readonly string[]): PlacedSlot[] {
  return slots.flatMap(([term, slot]): PlacedSlot[] => {
    if (slot.kind === 'field') return names.includes(slot.field.name) ? [[term, slot]] : [];
    const inner = cutDown(placedSlots(slot.node), names);
    return inner.length > 0
      ? [
          [
            term,
            {
              ...slot,
              whole: slot.node,
              node: nodePlan(slot.node.types, [...inner, ...constantsOf(slot.node)]),
            },
          ],
        ]
      : [];
  });
}

function constantsOf(plan: NodePlan): PlacedSlot[] {
  return placedSlots(plan).filter(([, slot]) => slot.kind === 'field' && slot.constant !== undefined);
}

function fieldNamesIn([, slot]: PlacedSlot): string[] {
  return slot.kind === 'field' ? [slot.field.name] : placedSlots(slot.node).flatMap(fieldNamesIn);
}

function mayHoldOpenly({ item, model }: Subject, name: string): boolean {
  if (item?.form === 'dotted' || (model && !model.open)) return false;
  const isHeld = item !== undefined && Object.hasOwn(item.source, toIri(name));
  return isProperty(name) || isActionProperty(name) || isAbsoluteIri(name) || isHeld;
}

function hasSlot({ fields, open }: Model, name: string): boolean {
  return (open && isProperty(name)) || fields.some((field) => field.name === name || field.path[0] === name);
}

function whyOutOfReach({ role, path, name }: Field): string {
  if (role === 'id' || role === 'type') return `is the ${role}. It is part of view.scope.`;
  if (role === 'unpublished') return 'is not published.';
  const steps = path.slice(0, -1).map((term) => `.item('${term}')`);
  return `is published as ${path.join('.')}. From the entity's view, use view${steps.join('')}.prop('${name}').`;
}

export function misuse({ model }: Subject, name: string, problem: string): TypeError {
  return new TypeError(`${model?.name ?? 'node'}.${name} ${problem}`);
}
