/** Decides whether one value is a scalar, a node or a reference. Undefined, from any function, is nothing to publish. */
import { isEmpty, isPlain, isRecord, toList, type AnyRecord } from '../base/objects.js';
import { expectationOf } from '../model/expectation.js';
import { modelOfInstance, nameOfClasses } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { isWrittenNode } from '../model/open.js';
import { isBareKey } from '../orm/keys.js';
import { isUnloaded, unwrap } from '../orm/relations.js';
import { typeOfValue } from '../values/convert.js';
import { Mismatch } from '../values/data-type.js';
import { isTimeObject } from '../values/dates/libraries.js';
import { hasKeyForm } from '../values/key.js';
import { asId, idFromKey, idOf, idOfPartial } from './entity-id.js';
import type { FieldSlot } from './field-slot.js';
import { isForeign } from './input/foreign.js';
import { itemOf } from './items.js';
import { fitScalar, literal, type Literal } from './literals.js';
import type { Publication } from './publication.js';
import type { Item, Published, Reference, ValueObject } from './published.js';

export function element(value: unknown, slot: FieldSlot, run: Publication): Published | undefined {
  if (isEmpty(value)) return undefined;
  const isLink = slot.references !== 'keys';
  if (isBareKey(value, slot.field) && slot.scalars !== 'any') return keyReference(value, slot.field, run);
  const type = isLink ? undefined : typeOfValue(slot.field.dataTypes, value);
  if (type) return literal(type, value, run);
  if (typeof value === 'object') return object(value!, slot, run);
  return isLink ? reference(asId(value, run), value, run) : converted(value, slot, run);
}

function object(value: object, slot: FieldSlot, run: Publication): Published | undefined {
  const takesNodes = slot.nodes.length > 0;
  const model = takesNodes ? modelOfInstance(value) : undefined;
  if (model)
    return !slot.field.format && isForeign(value, model, slot.field)
      ? recast(value, model, slot, run)
      : entity(value, model, slot, run);
  if (slot.field.translated && '@value' in value) return translation(value, slot, run);
  const unwrapped = unwrap(value);
  if (unwrapped !== value) return element(unwrapped, slot, run);
  if (value instanceof URL && slot.references !== 'keys') return reference(value.href, value, run);
  return takesNodes && isRecord(value) && (isPlain(value) || !isTimeObject(value))
    ? record(value, slot, run)
    : converted(value, slot, run);
}

function record(value: AnyRecord, slot: FieldSlot, run: Publication): Published | undefined {
  if ('@value' in value) return valueObject(value, value);
  if ('@list' in value) return orderedList(toList(value['@list']), slot, run);
  if (isWrittenNode(value) && '@id' in value && Object.keys(value).length === 1)
    return reference(asId(value['@id'], run), value, run);
  if (slot.nodes === 'any')
    return isWrittenNode(value) ? nested(value, undefined, slot, run) : converted(value, slot, run);
  if (!(fitScalar(slot.field, value) instanceof Mismatch)) return converted(value, slot, run);
  const adopted = run.adopted.nested(value, slot.field);
  return adopted && entity(adopted, modelOfInstance(adopted)!, slot, run);
}

/** An empty list says that there is nothing, which is not so where its values were left out. */
function orderedList(raws: readonly unknown[], slot: FieldSlot, run: Publication): Published | undefined {
  const values = raws.flatMap((raw, position) => run.at([position], () => element(raw, slot, run)) ?? []);
  return values.length > 0 || raws.every(isEmpty) ? { form: 'list', values } : undefined;
}

/** An instance of none of the field's classes may hold more than the field means to show. */
function recast(value: object, model: Model, slot: FieldSlot, run: Publication): Published | undefined {
  if (slot.references === 'all') return entity(value, model, slot, run);
  const adopted = run.adopted.nested(value as AnyRecord, slot.field);
  if (!adopted) return undefined;
  const own = modelOfInstance(adopted)!;
  return isUnloaded(value)
    ? reference(idOfPartial(adopted, own, run), value, run)
    : entity(adopted, own, slot, run);
}

function keyReference(key: unknown, field: Field, run: Publication): Reference | undefined {
  if (field.dataTypes.length > 0 && typeof key === 'string' && /^-?\d+$/.test(key)) {
    return run.warn(
      'bare-key',
      'Text of only digits may be a key or a name, so it is left out. Load the relation, or give the name as an entity.',
    );
  }
  const id = idFromKey(key, field, run);
  if (id !== undefined || hasKeyForm(key)) return reference(id, key, run);
  const advice = "If it is a name, add 'Text' to the field's type. If it is a key, load the relation.";
  return run.warn(
    'bare-key',
    `Text stands where ${nameOfClasses(field.classes)} was expected, and is left out, since a key may be private. ${advice}`,
  );
}

function entity(value: object, model: Model, slot: FieldSlot, run: Publication): Published | undefined {
  if (isUnloaded(value)) return reference(idOfPartial(value, model, run), value, run);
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

/** Its text is checked and resolved as it would be without the tag. */
function translation(
  tagged: { '@value': unknown },
  slot: FieldSlot,
  run: Publication,
): ValueObject | undefined {
  const text = element(tagged['@value'], slot, run);
  return text?.form === 'literal'
    ? valueObject({ ...tagged, '@value': text.value }, tagged['@value'])
    : undefined;
}

function valueObject(value: object, raw: unknown): ValueObject | undefined {
  const keywords = Object.fromEntries(Object.entries(value).filter(([key]) => key.startsWith('@')));
  return isEmpty(keywords['@value']) ? undefined : { form: 'value', keywords, raw };
}

function converted(value: unknown, { field }: FieldSlot, run: Publication): Literal | undefined {
  const fitted = fitScalar(field, value);
  if (fitted instanceof Mismatch) return run.refuse(expectationOf(field, value, fitted) + adviceFor(value));
  if (fitted.warning) run.warn(fitted.warning.code, fitted.warning.message);
  return isEmpty(fitted.value) ? undefined : literal(fitted.type, fitted.value, run, value);
}

function adviceFor(value: unknown): string {
  if (value instanceof Promise) return ' Await it first: publishing never waits.';
  if (isPlain(value)) return ' Name its class in the field\'s `type`, or give it a "@type".';
  return isRecord(value) ? ' Give its class a @SchemaType, or the field a `format`.' : '';
}
