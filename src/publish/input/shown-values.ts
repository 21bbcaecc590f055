/** What one value of an entity is to another class. */
import { isEmpty, isRecord } from '../../base/objects.js';
import { keysSpelled } from '../../base/spelling.js';
import { transformerOutput } from '../../model/class-transformer/hints.js';
import { modelOfInstance } from '../../model/model-of.js';
import type { Field, Model, Slot } from '../../model/model.js';
import { isQualifier } from '../../model/paths.js';
import { loadedKey } from '../../orm/field-value.js';
import { isBareKey } from '../../orm/keys.js';
import { isUnloaded } from '../../orm/relations.js';
import { convertScalar } from '../../values/convert.js';
import { Mismatch, type DataType } from '../../values/data-type.js';
import { dayObject } from '../../values/date.js';
import { isTimeObject } from '../../values/dates/libraries.js';
import { isPublic, reads, readsAsColumn } from './demand.js';
import { isForeign } from './foreign.js';
import { isShown, readerOf, type Reading } from './readers.js';

/**
 * One key of an entity, for fields of another class that publish it. Undefined where its own class keeps it back.
 * A field that names the column and converts it itself gets it as it is held, and any other as it is published.
 */
export function shownValue(
  entity: object,
  model: Model,
  key: string,
  readers: readonly Field[],
  run: Reading,
  slots = shownSlots(model.slots, entity, run),
): unknown {
  const holder = holderOf(key, model);
  const output = (): unknown =>
    transformerOutput(entity, model.target, key, loadedKey(entity, key), run.groups ?? []);
  if (!holder) return narrowedEntities.has(entity) && !model.open ? undefined : run.call(output, entity);
  if (holder.role !== 'property') return isPublic(holder) ? loadedKey(entity, key) : undefined;
  if (!slots.some(({ field }) => field === holder)) return undefined;
  const takesHeld =
    isAsHeld(holder) || readers.every((field) => !isAsHeld(field) && readsAsColumn(field, key));
  if (takesHeld && holder.format && isEmpty(publishedValue(entity, holder, run))) return undefined;
  return narrowed(
    takesHeld ? loadedKey(entity, key) : publishedValue(entity, holder, run),
    holder,
    readers,
    run,
  );
}

/** Entities of a narrower class. They carry the other columns only for their own functions. */
const narrowedEntities = new WeakSet<object>();

/** A relation shows no more than its own field's class does, whichever wider class reads it. */
export function narrowed(value: unknown, holder: Field, readers: readonly Field[], run: Reading): unknown {
  const { classes } = holder;
  const isSame = (reader: Field): boolean =>
    reader.classes.length > 0 && reader.classes.every((one) => classes.includes(one));
  const related = readers.filter((reader) => reads(reader, holder.name) || reader.path[0] === holder.path[0]);
  if (classes.length === 0 || holder.format || (related.length > 0 && related.every(isSame))) return value;
  const narrow = (held: unknown): unknown => {
    if (!isRecord(held) || isTimeObject(held) || isBareKey(held, holder) || isUnloaded(held)) return held;
    const model = modelOfInstance(held);
    if (model && !isForeign(held, model, holder)) return held;
    const adopted = run.adopted.nested(held, holder);
    if (adopted) narrowedEntities.add(adopted);
    return adopted;
  };
  return Array.isArray(value) ? value.map(narrow) : narrow(value);
}

export type ShownSlot = Extract<Slot, { field: Field }>;

/** Of the constants, only those that change the meaning of a value, as a rating's scale does. */
export function shownSlots(slots: readonly Slot[], entity: object, run: Reading): ShownSlot[] {
  return slots.flatMap((slot) => {
    if (slot.group)
      return isShown(slot.group.when, entity, run) ? shownSlots(slot.group.slots, entity, run) : [];
    return (slot.constant === undefined ? slot.field.selected : isQualifier(slot.term)) ? slot : [];
  });
}

/** A key that is no field's own name, as a query may compute one, counts for the field that would read it. */
export function holderOf(key: string, { fields }: Model): Field | undefined {
  const named = fields.find(({ name }) => name === key);
  const readers = named
    ? [named]
    : fields.filter(({ name, from = name }) => keysSpelled(key, [name, from]).length > 0);
  return readers.find((field) => !isPublic(field)) ?? readers[0];
}

function isAsHeld({ format, minorUnits, through, translated, dataTypes }: Field): boolean {
  return !format && (minorUnits ?? through) === undefined && !translated && !isWrittenOtherwise(dataTypes[0]);
}

/** A number of minutes, a key of a `map`, or a `Date` that stands for a day. */
function isWrittenOtherwise(type: DataType | undefined): boolean {
  return type?.record !== undefined || type === dayObject;
}

export function publishedValue(entity: object, field: Field, run: Reading): unknown {
  const value = run.call(() => readerOf(field)(entity, run), entity);
  const [type] = field.dataTypes;
  if (field.format || !type?.write || !isWrittenOtherwise(type)) return value;
  const written = (held: unknown): unknown => {
    const fitted = isEmpty(held) ? undefined : convertScalar([type], held);
    return !fitted || fitted instanceof Mismatch ? held : type.write!(fitted.value);
  };
  return Array.isArray(value) ? value.map(written) : written(value);
}
