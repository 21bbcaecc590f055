import { describe } from '../base/describe.js';
import { isAbsoluteIri } from '../base/iri.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Group, Model, Slot } from '../model/model.js';
import { openField } from '../model/open.js';
import { isProperty } from '../vocabulary/lookup.js';
import { didYouMean } from '../vocabulary/suggest.js';
import { isActionProperty, toIri, toTerm } from '../vocabulary/terms.js';

/** What a view describes: an entity or a class, or one of its dotted-path nodes. */
export interface Subject extends Group {
  /** Undefined in the view of a class. */
  readonly entity: object | undefined;
  /** Undefined for a written-out node. */
  readonly model: Model | undefined;
  readonly isDottedNode?: boolean;
  /** The field that holds it. */
  readonly holder?: Field;
  readonly parent?: Subject;
}

/**
 * The slot for a name that a template asked for. Undefined where only another member of the holder's union has it,
 * so that one template serves all members.
 */
export function slotNamed(subject: Subject, name: string): Slot | undefined {
  const { slots, model, holder } = subject;
  const slot =
    slots.find(({ field }) => field?.name === name) ??
    slots.find(({ term, group }) => group && term === name);
  if (slot) return slot;
  const field = model?.fields.find((candidate) => candidate.name === name);
  if (field) throw new TypeError(`${model!.name}.${name} ${whyOutOfReach(field)}`);
  if (holdsOpenProperty(subject, name)) return { term: toTerm(name), field: openField(toTerm(name)) };
  if (holder?.classes.some((member) => hasSlot(modelOf(member), name))) return undefined;
  const names = slots.map((known) => known.field?.name ?? known.term);
  throw new TypeError(
    `${model?.name ?? 'The node'} has no annotated field ${describe(name)}.${didYouMean(String(name), names)}`,
  );
}

/** The slots of the named fields, with each dotted-path node cut down to those of its fields that were named. */
export function slotsNamed(subject: Subject, names: readonly string[]): Slot[] {
  const grouped = cutDown(
    subject.slots.filter(({ group }) => group),
    names,
  );
  const inGroups = new Set(grouped.flatMap(fieldNamesIn));
  const direct = [...new Set(names)]
    .filter((name) => !inGroups.has(name))
    .flatMap((name) => slotNamed(subject, name) ?? []);
  return [
    ...direct,
    ...grouped.filter(({ term }) => !names.includes(term) || direct.every((slot) => !slot.group)),
  ];
}

function cutDown(slots: readonly Slot[], names: readonly string[]): Slot[] {
  return slots.flatMap((slot): Slot[] => {
    if (slot.field) return names.includes(slot.field.name) ? [slot] : [];
    const inner = cutDown(slot.group.slots, names);
    return inner.length > 0 ? [{ term: slot.term, group: { types: slot.group.types, slots: inner } }] : [];
  });
}

function fieldNamesIn({ field, group }: Slot): string[] {
  return field ? [field.name] : group.slots.flatMap(fieldNamesIn);
}

function holdsOpenProperty({ entity, model, isDottedNode }: Subject, name: string): boolean {
  if (isDottedNode || (model && !model.open)) return false;
  const isHeld = entity !== undefined && Object.hasOwn(entity, toIri(name));
  return isProperty(name) || isActionProperty(name) || isAbsoluteIri(name) || isHeld;
}

function hasSlot({ fields, open }: Model, name: string): boolean {
  return (open && isProperty(name)) || fields.some((field) => field.name === name || field.path[0] === name);
}

function whyOutOfReach({ role, path, name }: Field): string {
  if (role === 'id') return 'is the id. It is part of view.scope.';
  if (role === 'unpublished') return 'is not published.';
  const steps = path.slice(0, -1).map((term) => `.item('${term}')`);
  return `is published as ${path.join('.')}. From the entity's view, use view${steps.join('')}.prop('${name}').`;
}
