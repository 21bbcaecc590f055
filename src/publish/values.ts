/** Decides what each value is published as. Undefined, from any function, is nothing to publish. */
import { isEmpty, isPlain, isRecord, toList, type AnyRecord } from '../base/objects.js';
import { expectationOf } from '../model/expectation.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { isWrittenNode } from '../model/open.js';
import { isBareKey, isUnloaded, unwrap } from '../orm/relations.js';
import { typeOfValue } from '../values/convert.js';
import { Mismatch } from '../values/data-type.js';
import { asId, idFromKey, idOf, idOfPartial } from './entity-id.js';
import type { FieldSlot } from './field-slot.js';
import { dottedItem, itemOf } from './items.js';
import { fitScalar, literal } from './literals.js';
import type { NodePlan, PropertyPlan, SlotPlan } from './plan.js';
import type { Publication } from './publication.js';
import type { Item, Literal, Published, Reference, ValueObject, Values } from './published.js';

export function propertyValues({ slots }: PropertyPlan, source: object, run: Publication): Values {
  if (slots.length === 1) return slotValues(slots[0]!, source, run);
  const pooled = slots.map((slot) => slotValues(slot, source, run)).filter((values) => values !== undefined);
  return pooled.length > 1 ? pooled.flat() : pooled[0];
}

export function slotValues(slot: SlotPlan, source: object, run: Publication): Values {
  if (slot.kind === 'field') return fieldValues(slot, slot.read(source), run);
  return hasValues(slot.node, source, run) ? dottedItem(source, slot.node) : undefined;
}

export function fieldValues(slot: FieldSlot, raw: unknown, run: Publication): Values {
  const first = run.issues.length;
  const values =
    Array.isArray(raw) || slot.count === 'many' ? list(toList(raw), slot, run) : element(raw, slot, run);
  if (run.issues.length > first) run.locate(first, [slot.field.name]);
  return values;
}

/** Looks no further than the first value. Its issues are left to whoever writes the node. */
function hasValues({ properties }: NodePlan, source: object, run: Publication): boolean {
  const first = run.issues.length;
  const found = properties.some((property) => propertyValues(property, source, run) !== undefined);
  if (found) run.issues.length = first;
  return found;
}

function list(raws: readonly unknown[], slot: FieldSlot, run: Publication): Published[] | undefined {
  const values: Published[] = [];
  for (let position = 0; position < raws.length; position++) {
    const first = run.issues.length;
    const value = element(raws[position], slot, run);
    if (run.issues.length > first) run.locate(first, [position]);
    if (value?.form === 'entity') value.position = position;
    if (value) values.push(value);
  }
  return values.length > 0 ? values : undefined;
}

function element(value: unknown, slot: FieldSlot, run: Publication): Published | undefined {
  if (isEmpty(value)) return undefined;
  const isLink = slot.references !== 'keys';
  const type = isLink ? undefined : typeOfValue(slot.field.dataTypes, value);
  if (type) return literal(type, value, run);
  if (typeof value === 'object') return object(value, slot, run);
  if (slot.scalars.length === 0 && isBareKey(value))
    return reference(idFromKey(value, slot.field), value, run);
  return isLink ? reference(asId(value, run), value, run) : converted(value, slot, run);
}

function object(value: object, slot: FieldSlot, run: Publication): Published | undefined {
  const takesNodes = slot.nodes.length > 0;
  const model = takesNodes ? modelOfInstance(value) : undefined;
  if (model) return entity(value, model, slot, run);
  const unwrapped = unwrap(value);
  if (unwrapped !== value) return element(unwrapped, slot, run);
  if (value instanceof URL && slot.references !== 'keys') return reference(value.href, value, run);
  return takesNodes && isRecord(value) ? record(value, slot, run) : converted(value, slot, run);
}

function record(value: AnyRecord, slot: FieldSlot, run: Publication): Published | undefined {
  if ('@value' in value) return valueObject(value);
  if ('@list' in value) return { form: 'list', values: list(toList(value['@list']), slot, run) ?? [] };
  if (isWrittenNode(value) && '@id' in value && Object.keys(value).length === 1)
    return reference(asId(value['@id'], run), value, run);
  if (slot.nodes === 'any')
    return isWrittenNode(value) ? nested(value, undefined, slot, run) : converted(value, slot, run);
  if (!(fitScalar(slot.field, value) instanceof Mismatch)) return converted(value, slot, run);
  const adopted = run.adopted.nested(value, slot.field);
  return adopted && object(adopted, slot, run);
}

function entity(value: object, model: Model, slot: FieldSlot, run: Publication): Published | undefined {
  if (isUnloaded(value)) return reference(idOfPartial(value, model), value, run);
  if (slot.references !== 'all') return nested(value, model, slot, run);
  const id =
    idOf(value, model, run) ?? run.refuse(`The field is a \`reference\`, but this ${model.name} has no id.`);
  return reference(id, value, run);
}

function nested(source: object, model: Model | undefined, { field }: FieldSlot, run: Publication): Item {
  const item = itemOf(source, model, run);
  item.field = field;
  return item;
}

function reference(id: string | undefined, raw: unknown, run: Publication): Reference | undefined {
  return id === undefined ? undefined : { form: 'reference', id: run.resolve(id), raw };
}

function valueObject(raw: AnyRecord): ValueObject | undefined {
  const keywords = Object.fromEntries(Object.entries(raw).filter(([key]) => key.startsWith('@')));
  return isEmpty(raw['@value']) ? undefined : { form: 'value', keywords, raw };
}

function converted(value: unknown, { field }: FieldSlot, run: Publication): Literal | undefined {
  const fitted = fitScalar(field, value);
  if (fitted instanceof Mismatch) return run.refuse(expectationOf(field, value, fitted) + adviceFor(value));
  return fitted.value === null ? undefined : literal(fitted.type, fitted.value, run, value);
}

function adviceFor(value: unknown): string {
  if (value instanceof Promise) return ' Await it first: publishing never waits.';
  if (isPlain(value)) return ' Name its class in the field\'s `type`, or give it a "@type".';
  return isRecord(value) ? ' Give its class a @SchemaType, or the field a `format`.' : '';
}
