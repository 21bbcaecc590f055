/** Finds what a template asked for by name. */
import type { Item, Slot, Source } from './item.js';

/** A field has a slot for each of its properties. A node's name without a label takes every label. */
export function slotsNamed(source: Source, item: Item, name: string): readonly Slot[] {
  let found = item.slots.filter((slot) => slot.name === name);
  if (!found[0]) found = item.slots.filter((slot) => slot.name.split('[')[0] === name);
  return name && found[0] ? found : source.slotsBeyond(item, name);
}

/** Whether a slot is one of these fields, or a dotted-path node with one of them. */
export function holdsAny({ name, fields = [name] }: Slot, names: readonly string[]): boolean {
  return fields.some((field) => names.includes(field));
}
