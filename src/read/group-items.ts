import type { Item, ItemValue } from './item.js';

/** The items that describe one node, in document order. A bare reference counts only if it is all there is. */
export type Group = Item[];

export interface Groups {
  /** In the order in which the nodes are first described. */
  readonly all: Group[];
  readonly byId: ReadonlyMap<string, Group>;
  of(item: Item): Group;
}

/** Finds the items at every depth and joins those with one id. An item may stand in many places. */
export function groupItems(topLevel: readonly Item[]): Groups {
  const groups = new Map<string | Item, Group>();
  const byId = new Map<string, Group>();
  for (const item of everyItem(topLevel)) {
    const key = item.id ?? item;
    const known = groups.get(key);
    if (known && isReference(item)) continue;
    if (known && !isReference(known[0]!)) {
      known.push(item);
      continue;
    }
    // A node takes its place in the order where it is described, not where it is first referred to.
    groups.delete(key);
    const group = [item];
    groups.set(key, group);
    if (item.id !== undefined) byId.set(item.id, group);
  }
  return { all: [...groups.values()], byId, of: (item) => groups.get(item.id ?? item)! };
}

export function isReference(item: Item): boolean {
  return item.types.length === 0 && item.properties.length === 0;
}

/** Depth first, with a stack of its own, since a chain of `itemref`s has no bound. */
function everyItem(topLevel: readonly Item[]): Set<Item> {
  const found = new Set<Item>();
  const stack: ItemValue[] = topLevel.toReversed();
  for (let value = stack.pop(); value; value = stack.pop()) {
    if (value.kind === 'list') {
      for (const element of value.values.toReversed()) stack.push(element);
    } else if (value.kind === 'item' && !found.has(value)) {
      found.add(value);
      for (const property of value.properties.toReversed()) stack.push(property.value);
    }
  }
  return found;
}
