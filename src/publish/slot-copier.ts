import { acceptsNothing, Copier, type Step } from '../base/copier.js';
import { memoize } from '../base/objects.js';
import type { Field, Group, Slot } from '../model/model.js';
import { isPlainField, offeredValue, opened } from './field-value.js';
import { publishedAsItIs } from './literals.js';
import { addValue, reverseOf, type Node } from './node.js';

export interface ValueWriter {
  fieldValue(value: unknown, field: Field): unknown;
  groupNode(source: object, group: Group): Node | undefined;
}

function copierFor(slots: readonly Slot[], copiesScalars: boolean): Copier<ValueWriter> {
  const isShared = (slot: Slot): boolean => slots.some((other) => other !== slot && other.term === slot.term);
  return new Copier(
    slots.map((slot) =>
      isShared(slot) || slot.field?.reverse ? addingStep(slot) : step(slot, copiesScalars),
    ),
  );
}

/** For JSON-LD, where most scalars are published as they are. */
export const jsonCopierOf = memoize((slots: readonly Slot[]) => copierFor(slots, true));

/** For markup, where each scalar is written with its kind. */
export const markupCopierOf = memoize((slots: readonly Slot[]) => copierFor(slots, false));

function step({ term: to, field, group }: Slot, copiesScalars: boolean): Step<ValueWriter> {
  const unread = { from: undefined, to, accepts: acceptsNothing };
  if (group) return { ...unread, convert: (_, source, writer) => writer.groupNode(source, group) };
  if (!isPlainField(field)) {
    return {
      ...unread,
      convert: (_, source, writer) => writer.fieldValue(offeredValue(source, field), field),
    };
  }
  return {
    from: field.name,
    to,
    accepts: (copiesScalars && publishedAsItIs(field)) || acceptsNothing,
    convert: (value, _, writer) => writer.fieldValue(opened(value), field),
  };
}

/** For a value that joins others under its term, or that stands under `@reverse`. */
function addingStep(slot: Slot): Step<ValueWriter> {
  const inner = step(slot, false);
  return {
    ...inner,
    convert(raw, source, writer, node) {
      const value = inner.convert(raw, source, writer, node);
      if (value !== undefined) addValue(slot.field?.reverse ? reverseOf(node) : node, slot.term, value);
    },
  };
}
