/** The publish plan: what a class publishes and where, as frozen data. Every output walks it. */
import { memoize, type AnyRecord } from '../base/objects.js';
import type { EntityFunction, Field, Group, Model, Slot } from '../model/model.js';
import { isQualifier } from '../model/paths.js';
import { fieldSlot, type FieldSlot } from './field-slot.js';

/** An entity's node, or one that a dotted path makes from some of its fields. */
export interface NodePlan {
  readonly types: readonly string[];
  /** Those under `@reverse` stand together, at the place of the first. */
  readonly properties: readonly PropertyPlan[];
  /** The slots of which one must have a value for the node to exist: neither constants nor qualifiers. */
  readonly substance: readonly SlotPlan[];
  /** The prototype of its sources, where they are instances of one class. */
  readonly prototype: object | undefined;
}

export interface PropertyPlan {
  readonly term: string;
  readonly reverse: boolean;
  /** Several pool their values. */
  readonly slots: readonly SlotPlan[];
  /** Labelled nodes are a list, however many of them there are. */
  readonly isList: boolean;
}

export type SlotPlan = FieldSlot | NodeSlot;

export interface NodeSlot {
  readonly kind: 'node';
  readonly node: NodePlan;
  /** What stood in its brackets. With the empty label it makes one node for each element of its lists. */
  readonly label: string | undefined;
  readonly computeId: EntityFunction | undefined;
  readonly when: EntityFunction | undefined;
  /** For the empty label: the fields to read from the entity. `node` then reads from a row of their elements. */
  readonly columns: readonly FieldSlot[];
  readonly misfit: string | undefined;
}

/** A slot with the property that it fills. */
export type PlacedSlot = readonly [term: string, slot: SlotPlan];

/** Fields that take a group are in it only if the model is `withGroups` that group. */
export const planOf = memoize((model: Model): NodePlan =>
  nodePlan(model.types, placed(model.slots, false), model.target.prototype as object),
);

export function nodePlan(
  types: readonly string[],
  slots: readonly PlacedSlot[],
  prototype?: object,
): NodePlan {
  const [forward, reversed] = [propertiesOf(slots, false), propertiesOf(slots, true)];
  const firstReverse = slots.findIndex(([, slot]) => isReverse(slot));
  const before = new Set(slots.slice(0, Math.max(0, firstReverse)).map(([term]) => term)).size;
  const properties = [...forward.slice(0, before), ...reversed, ...forward.slice(before)];
  const substance = slots.filter(
    ([term, slot]) => slot.kind === 'node' || (slot.constant === undefined && !isQualifier(term)),
  );
  // Scalars come first, since they are the cheapest to ask.
  const isCheap = (slot: SlotPlan): number => Number(slot.kind === 'field' && slot.key !== undefined);
  return Object.freeze({
    types,
    properties,
    prototype,
    substance: substance.map(([, slot]) => slot).sort((a, b) => isCheap(b) - isCheap(a)),
  });
}

function propertiesOf(slots: readonly PlacedSlot[], reverse: boolean): PropertyPlan[] {
  const byTerm = new Map<string, SlotPlan[]>();
  for (const [term, slot] of slots) {
    if (isReverse(slot) === reverse) byTerm.set(term, [...(byTerm.get(term) ?? []), slot]);
  }
  return Array.from(byTerm, ([term, pooled]) =>
    Object.freeze({
      term,
      reverse,
      slots: pooled,
      isList: pooled.some((slot) => slot.kind === 'node' && !!slot.label),
    }),
  );
}

export function placedSlots({ properties }: NodePlan): PlacedSlot[] {
  return properties.flatMap(({ term, slots }) => slots.map((slot) => [term, slot] as const));
}

export function isReverse(slot: SlotPlan): boolean {
  return slot.kind === 'field' && slot.field.reverse;
}

function placed(slots: readonly Slot[], inRow: boolean): PlacedSlot[] {
  return slots.flatMap(({ term, label, field, constant, group }): PlacedSlot[] => {
    if (group) return columnsOf(group).length > 0 ? [[term, nodeSlot(group, label, inRow)]] : [];
    if (constant !== undefined) return [[term, fieldSlot(field, () => constant, constant)]];
    return field.selected ? [[term, inRow ? elementSlot(fieldSlot(field)) : fieldSlot(field)]] : [];
  });
}

function nodeSlot(group: Group, label: string | undefined, inRow: boolean): NodeSlot {
  const { types, slots, computeId, when } = group;
  return Object.freeze({
    kind: 'node',
    node: nodePlan(types, placed(slots, inRow || label === '')),
    label,
    computeId,
    when,
    columns: label === '' ? columnsOf(group).map((field) => fieldSlot(field)) : [],
    misfit: undefined,
  });
}

function columnsOf({ slots }: Group): Field[] {
  const fields = slots.flatMap(({ field, constant, group }) =>
    group ? columnsOf(group) : constant === undefined && field.selected ? field : [],
  );
  return [...new Set(fields)];
}

function elementSlot(slot: FieldSlot): FieldSlot {
  const { name, translated, format } = slot.field;
  const count = translated || format ? 'any' : 'one';
  // A row holds what its columns have restated already.
  const key = slot.isRestated ? undefined : slot.key;
  return Object.freeze({ ...slot, key, count, read: (row: object) => (row as AnyRecord)[name] });
}
