/** The tree that the readers see. The parser builds one from text, and `readDom` copies a DOM into one. */

export interface Attribute {
  readonly name: string;
  readonly value: string;
  /** Split off the name, for attributes such as `xlink:href` in SVG. */
  readonly prefix?: string;
}

export interface TreeElement {
  readonly tagName: string;
  readonly attrs: readonly Attribute[];
  readonly childNodes: TreeNode[];
  /** Where the start tag begins and ends, when the tree came from text. */
  readonly offset?: number;
  readonly contentOffset?: number;
  /** The position in tree order and the language in force, both set by `survey`. */
  order: number;
  language: string;
}

/** A text node has a value; comments and doctypes have none. */
export interface TreeLeaf {
  readonly tagName?: undefined;
  readonly value?: string;
}

export type TreeNode = TreeElement | TreeLeaf;

export interface Visitor<State> {
  /** Gives the state that the element's children see. */
  enter(element: TreeElement, inherited: State): State;
  leave?(element: TreeElement, state: State): void;
  text?(text: string, state: State): void;
}

/** Visits `root` and all below it in tree order, at any depth. */
export function walk<State>(root: TreeElement, initial: State, visitor: Visitor<State>): void {
  const open = [{ element: root, state: visitor.enter(root, initial), next: 0 }];
  for (let top = open[0]; top; top = open[open.length - 1]) {
    const node = top.element.childNodes[top.next++];
    if (node === undefined) {
      open.pop();
      visitor.leave?.(top.element, top.state);
    } else if (node.tagName !== undefined) {
      open.push({ element: node, state: visitor.enter(node, top.state), next: 0 });
    } else if (node.value !== undefined) {
      visitor.text?.(node.value, top.state);
    }
  }
}

export function attribute(element: Pick<TreeElement, 'attrs'>, name: string): string | undefined {
  for (const candidate of element.attrs) {
    if (candidate.name === name && !candidate.prefix) return candidate.value;
  }
  return undefined;
}

/** The distinct words of an attribute. */
export function tokens(element: TreeElement, name: string): string[] {
  const words = attribute(element, name)?.match(/[^\t\n\f\r ]+/g) ?? [];
  return words.length > 1 ? [...new Set(words)] : words;
}
