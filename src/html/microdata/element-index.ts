import { attribute, type TreeElement, walk } from '../tree.js';

/** A stretch of one item's property elements. */
export interface Stretch {
  readonly elements: readonly TreeElement[];
  readonly start: number;
  end: number;
}

/** The standard crawls the tree again for each `itemref`. With this index, one pass serves all of them. */
export interface MicrodataIndex {
  /** Each element with `itemscope`, in tree order, and the property elements that belong to it. */
  readonly scopes: Map<TreeElement, TreeElement[]>;
  /** The property elements that an `itemref` to each id brings. */
  readonly targets: Map<string, Stretch>;
  /** The property elements outside every item. */
  readonly outside: TreeElement[];
}

export function isProperty(element: TreeElement): boolean {
  return Boolean(attribute(element, 'itemprop')?.trim() || attribute(element, 'itemprop-reverse')?.trim());
}

export function indexMicrodata(root: TreeElement): MicrodataIndex {
  const index: MicrodataIndex = { scopes: new Map(), targets: new Map(), outside: [] };
  const openTargets: { element: TreeElement; stretch: Stretch }[] = [];
  walk(root, index.outside, {
    enter(element, elements) {
      const id = attribute(element, 'id');
      if (id && !index.targets.has(id)) {
        const stretch = { elements, start: elements.length, end: elements.length };
        index.targets.set(id, stretch);
        openTargets.push({ element, stretch });
      }
      if (isProperty(element)) elements.push(element);
      if (attribute(element, 'itemscope') === undefined) return elements;
      const own: TreeElement[] = [];
      index.scopes.set(element, own);
      return own;
    },
    leave(element) {
      if (openTargets.at(-1)?.element !== element) return;
      const { stretch } = openTargets.pop()!;
      stretch.end = stretch.elements.length;
    },
  });
  return index;
}
