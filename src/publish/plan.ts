/** The publish plan: what a class publishes and where, as frozen data. Every output walks it. */
import { memoize } from '../base/objects.js';
import type { Group, Model } from '../model/model.js';
import { fieldSlot, type FieldSlot } from './field-slot.js';

/** An entity's node, or one that a dotted path makes from some of its fields. */
export interface NodePlan {
  readonly types: readonly string[];
  /** Those under `@reverse` come last. */
  readonly properties: readonly PropertyPlan[];
}

export interface PropertyPlan {
  readonly term: string;
  readonly reverse: boolean;
  /** Several pool their values. */
  readonly slots: readonly SlotPlan[];
}

export type SlotPlan = FieldSlot | NodeSlot;

export interface NodeSlot {
  readonly kind: 'node';
  readonly node: NodePlan;
}

/** A slot with the property that it fills. */
export type PlacedSlot = readonly [term: string, slot: SlotPlan];

export const planOf = memoize((model: Model): NodePlan => groupPlan(model));

export function nodePlan(types: readonly string[], placed: readonly PlacedSlot[]): NodePlan {
  const properties = [false, true].flatMap((reverse) => {
    const byTerm = new Map<string, SlotPlan[]>();
    for (const [term, slot] of placed) {
      if (isReverse(slot) === reverse) byTerm.set(term, [...(byTerm.get(term) ?? []), slot]);
    }
    return Array.from(byTerm, ([term, slots]) => Object.freeze({ term, reverse, slots }));
  });
  return Object.freeze({ types, properties });
}

export function placedSlots({ properties }: NodePlan): PlacedSlot[] {
  return properties.flatMap(({ term, slots }) => slots.map((slot) => [term, slot] as const));
}

export function isReverse(slot: SlotPlan): boolean {
  return slot.kind === 'field' && slot.field.reverse;
}

function groupPlan({ types, slots }: Group): NodePlan {
  const placed = slots.map(({ term, field, group }): PlacedSlot => [
    term,
    field ? fieldSlot(field) : Object.freeze({ kind: 'node', node: groupPlan(group) }),
  ]);
  return nodePlan(types, placed);
}
