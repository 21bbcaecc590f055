/** What each slot of a plan gives for a source, and whether a node exists at all. Undefined is nothing to publish. */
import { listOf } from '../base/describe.js';
import { LimitError } from '../base/limits.js';
import { isEmpty, isNullish, toList, type AnyRecord } from '../base/objects.js';
import { UNREAD } from '../base/printer.js';
import { listIn } from '../hydrate/records/column-text.js';
import { isNullRow } from '../model/consulted.js';
import { typesOf } from '../model/identity.js';
import type { Model } from '../model/model.js';
import { computedAttribute } from '../orm/computed.js';
import { opened } from '../orm/field-value.js';
import { element } from './elements.js';
import { computedId } from './entity-id.js';
import type { FieldSlot } from './field-slot.js';
import { isShown } from './input/readers.js';
import { dottedItem } from './items.js';
import { ordinaryItem } from './ordinary.js';
import { placedSlots, type NodePlan, type NodeSlot, type PropertyPlan, type SlotPlan } from './plan.js';
import type { Publication } from './publication.js';
import type { Item, Published, Values } from './published.js';

/** The key under which a row of elements has its entity. */
const OWNER = Symbol();

export function propertyValues({ slots, isList }: PropertyPlan, source: object, run: Publication): Values {
  if (slots.length === 1 && !isList) return slotValues(slots[0]!, source, run);
  let pooled: Values;
  for (const slot of slots) {
    const values = slotValues(slot, source, run);
    if (!values) continue;
    pooled = pooled
      ? [...toList(pooled), ...toList(values)]
      : isList && !Array.isArray(values)
        ? [values]
        : values;
  }
  return pooled;
}

export function slotValues(slot: SlotPlan, source: object, run: Publication): Values {
  const values =
    slot.kind === 'field' ? fieldValues(slot, read(slot, source, run), run) : nodeValues(slot, source, run);
  return slot.misfit === undefined || !values ? values : run.warn('misplaced-property', slot.misfit);
}

/** For a writer that has read the slot's key itself. */
export function keyedValues(slot: FieldSlot, held: unknown, source: object, run: Publication): Values {
  if (held === UNREAD || slot.isRestated) return slotValues(slot, source, run);
  const value = held === undefined ? computedAttribute(source, slot.field) : held;
  return isNullish(value) ? undefined : fieldValues(slot, opened(value), run);
}

export function fieldValues(slot: FieldSlot, raw: unknown, run: Publication): Values {
  const first = run.issues.length;
  const values =
    Array.isArray(raw) || slot.count === 'many'
      ? list(elementsOf(raw, slot), slot, run)
      : existing(raw, slot, run);
  if (run.issues.length > first) run.locate(first, [slot.field.name]);
  return values;
}

function read(slot: FieldSlot, source: object, run: Publication): unknown {
  const first = run.issues.length;
  try {
    return slot.read(source, run);
  } catch (error) {
    return run.crashed(error);
  } finally {
    if (run.issues.length > first) run.locate(first, [slot.field.name]);
  }
}

/** Some drivers leave a list column as text, also on an ORM's entity. */
function elementsOf(raw: unknown, { field }: FieldSlot): readonly unknown[] {
  return field.format ? toList(raw) : (listIn(raw) ?? [raw]);
}

function list(raws: readonly unknown[], slot: FieldSlot, run: Publication): Published[] | undefined {
  const values: Published[] = [];
  const flat = slot.field.translated ? raws.flat() : raws;
  for (let position = 0; position < flat.length; position++) {
    const first = run.issues.length;
    const value = existing(flat[position], slot, run);
    if (run.issues.length > first) run.locate(first, [position]);
    if (value?.form === 'entity') value.position = position;
    if (value) values.push(value);
  }
  return values.length > 0 ? values : undefined;
}

function existing(raw: unknown, slot: FieldSlot, run: Publication): Published | undefined {
  const ordinary = ordinaryItem(raw, slot, run);
  if (ordinary) return ordinary;
  const value = element(raw, slot, run);
  return value?.form === 'entity' && isVacant(value, run) ? undefined : value;
}

function nodeValues(slot: NodeSlot, source: object, run: Publication): Values {
  if (slot.when && !isShown(slot.when, (source as { [OWNER]?: object })[OWNER] ?? source, run))
    return undefined;
  if (slot.label !== '') return dottedNode(slot, source, run);
  const items = rowsOf(slot, source, run).flatMap((row) => dottedNode(slot, row, run) ?? []);
  return items.length > 0 ? items : undefined;
}

function dottedNode({ node, computeId }: NodeSlot, source: object, run: Publication): Item | undefined {
  if (!hasValues(node.substance, source, run)) return undefined;
  const id = computeId && computedId(source, computeId, run);
  return dottedItem(source, node, id && run.resolve(id));
}

/** Lists go side by side, and any other value stands in every row. */
function rowsOf({ columns }: NodeSlot, source: object, run: Publication): object[] {
  const values = columns.map((column) => [column, read(column, source, run)] as const);
  const isList = ([{ field }, value]: (typeof values)[number]): boolean =>
    Array.isArray(value) && (field.count === 'many' || !(field.format ?? field.translated));
  const lengths = values.filter(isList).map(([, value]) => (value as unknown[]).length);
  if (new Set(lengths.filter(Boolean)).size > 1) {
    const names = values.filter(isList).map(([{ field }]) => field.name);
    run.warn(
      'uneven-lists',
      `${listOf(names, 'and')} fill the same nodes, but differ in length, so their elements may not belong together.`,
    );
  }
  const isLone =
    lengths.length === 0 && values.some(([{ field }, value]) => field.count === 'many' && !isEmpty(value));
  return Array.from({ length: Math.max(Number(isLone), ...lengths) }, (_, position) => ({
    [OWNER]: source,
    ...Object.fromEntries(
      values.map((pair) => [pair[0].field.name, isList(pair) ? (pair[1] as unknown[])[position] : pair[1]]),
    ),
  }));
}

/** An entity without an id, whose fields give nothing. */
function isVacant(item: Item, run: Publication): boolean {
  const { source, model, plan, id } = item;
  const [first] = plan.substance;
  if (id !== undefined || !model || (first?.kind === 'field' && hasScalar(first, source, run))) return false;
  if (model.open ? !isAllNull(source) : saysAllByType(source, model)) return false;
  if (isNullRow(source, model)) return true;

  const substantial = (run.substantial ??= new Set());
  // A cycle counts as content, and what is too deep is left for the writer to refuse.
  if (substantial.has(source) || run.probeDepth >= run.maxDepth) return false;
  if (++run.probes > run.maxNodes) throw new LimitError('maxNodes', run.maxNodes);
  substantial.add(source);
  run.probeDepth++;
  const found = hasValues(first ? plan.substance : fieldSlotsOf(plan), source, run);
  run.probeDepth--;
  if (!found) substantial.delete(source);
  return !found;
}

/** As does a class without fields, and a record that stated a subtype. */
function saysAllByType(entity: object, model: Model): boolean {
  const hasFields =
    model.notice !== undefined || model.fields.some(({ role, selected }) => role === 'property' || !selected);
  return !hasFields || typesOf(entity, model) !== model.types;
}

/** A Thing that a row of nulls made, as opposed to one that was built empty. */
function isAllNull(thing: object): boolean {
  const values = Object.values(thing);
  return values.length > 0 && values.every((value) => value === null);
}

/** Looks no further than the first value. If there is one, the issues are left to whoever writes the node. */
function hasValues(slots: readonly SlotPlan[], source: object, run: Publication): boolean {
  const first = run.issues.length;
  for (const slot of slots) {
    if (!(slot.kind === 'field' && hasScalar(slot, source, run)) && !slotValues(slot, source, run)) continue;
    if (run.issues.length > first) run.issues.length = first;
    return true;
  }
  return false;
}

/** A quick test that is sure only of a yes. */
export function hasScalar({ key, scalarOf }: FieldSlot, source: object, run: Publication): boolean {
  return key !== undefined && scalarOf?.((source as AnyRecord)[key], run, source) !== undefined;
}

function fieldSlotsOf(plan: NodePlan): SlotPlan[] {
  return placedSlots(plan).flatMap(([, slot]) =>
    slot.kind === 'node' || slot.constant === undefined ? slot : [],
  );
}
