import type { Syntax } from '../../../src/schemas/syntax.js';
import {
  isNode,
  isReference,
  positionOf,
  type MarkupGraph,
  type Node,
  type Statement,
} from '../../../src/validate/markup/graph.js';

/** An item or one of its values, as the page shows it. */
export interface Branch {
  property?: string;
  type?: string;
  /** A plain value, or an item's id. */
  text?: string;
  syntax?: Syntax;
  line?: number;
  column?: number;
  children?: Branch[];
}

/** Each item is unfolded once, where it is first reached. Elsewhere its id stands for it, so cycles end. */
export function treeOf({ topLevel, nodes }: MarkupGraph): Branch[] {
  const children = new Map(nodes.map((node): [Node, Branch[]] => [node, []]));

  function branchOf(statement: Statement): Branch {
    const { property, reverse } = statement;
    const value = reverse ? statement.subject : statement.value;
    const place = { property: reverse ? `@reverse ${property}` : property, ...positionOf(statement) };
    if (!isNode(value)) return { ...place, text: String(value) };
    if (value.origin === statement && !isReference(value)) return { ...place, ...itemOf(value) };
    return { ...place, text: `→ ${value.id ?? value.types.join(', ')}` };
  }

  function itemOf(node: Node): Branch {
    return { type: node.types.join(', ') || '(no type)', text: node.id, children: children.get(node) };
  }

  for (const [node, list] of children) for (const statement of node.written) list.push(branchOf(statement));
  return topLevel.map((node) => ({ ...itemOf(node), syntax: node.thing.syntax, ...positionOf(node) }));
}
