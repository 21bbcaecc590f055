/** Things as both checks want them: each node once, its statements from both ends, and the way to each. */
import { isBlankId } from '../../base/iri.js';
import type { Path } from '../../base/issue.js';
import { sourceOf, type Position } from '../../read/source.js';
import type { Thing } from '../../schemas/thing.js';
import { plainValues } from '../../schemas/values.js';
import type { Scalar } from '../../values/data-type.js';
import { isA } from '../../vocabulary/lookup.js';

export type Value = Node | Scalar;

export interface Node {
  readonly thing: Thing;
  readonly id: string | undefined;
  readonly types: readonly string[];
  /** Whether its id names something in this very document. */
  readonly isLocal: boolean;
  readonly isTopLevel: boolean;
  /** The statement by which it is first reached, or the path of a top-level item. */
  readonly origin: Statement | Path;
  /** The statements that stand inside it, reverse ones too. */
  readonly written: Statement[];
  /** By property: the statements about it, and those that have it as their value. */
  readonly outgoing: Map<string, Statement[]>;
  readonly incoming: Map<string, Statement[]>;
  /** Whether it holds, at any depth, more than types and empty text, or is described elsewhere. */
  hasContent: boolean;
}

export interface Statement {
  readonly subject: Node;
  readonly property: string;
  readonly value: Value;
  /** Whether it stands inside its value, under `@reverse`. */
  readonly reverse: boolean;
  /** Its place among the property's values, where there are several. */
  readonly index: number | undefined;
  /** In the sketch of a class: the value only stands for what a field will hold, which is of this kind. */
  readonly standIn?: 'scalar' | 'node' | 'anything';
}

export interface MarkupGraph {
  readonly topLevel: readonly Node[];
  /** Breadth first, so that each has its shortest path and no chain of references can fill the stack. */
  readonly nodes: readonly Node[];
}

/** Takes Things as a reader gave them. `documentUrl` tells which absolute ids are local. */
export function buildGraph(things: readonly Thing[], documentUrl?: string): MarkupGraph {
  const nodes = new Map<Thing, Node>();
  const ownFragment = documentUrl === undefined ? '#' : new URL('#', documentUrl).href;

  function nodeOf(thing: Thing, origin: Node['origin']): Node {
    const { '@id': id, types } = thing;
    const isLocal = id !== undefined && (isBlankId(id) || id.startsWith('#') || id.startsWith(ownFragment));
    if (!nodes.has(thing)) nodes.set(thing, emptyNode(thing, { id, types, isLocal }, origin));
    return nodes.get(thing)!;
  }

  function state(holder: Node, property: string, values: unknown[], reverse: boolean): void {
    values.forEach((value, position) => {
      const index = values.length > 1 ? position : undefined;
      const statement = { subject: holder, property, value: holder as Value, reverse, index };
      const other = typeof value === 'object' ? nodeOf(value as Thing, statement) : (value as Scalar);
      if (!reverse) statement.value = other;
      else if (isNode(other)) statement.subject = other;
      else return;
      link(holder, statement);
    });
  }

  const topLevel = things.map((thing, index) => nodeOf(thing, things.length > 1 ? [index] : []));
  for (const [thing, node] of nodes) {
    for (const name of thing.propertyNames) state(node, name, thing.all(name), false);
    for (const [name, stored] of Object.entries(thing['@reverse'] ?? {}))
      state(node, name, plainValues(stored), true);
  }
  const all = [...nodes.values()];
  markContent(all);
  return { topLevel, nodes: all };
}

export function emptyNode(
  thing: Thing,
  identity: Pick<Node, 'id' | 'types' | 'isLocal'>,
  origin: Node['origin'],
): Node {
  return {
    thing,
    ...identity,
    isTopLevel: Array.isArray(origin),
    origin,
    written: [],
    outgoing: new Map(),
    incoming: new Map(),
    hasContent: false,
  };
}

/** Enters a statement that stands inside `holder` at both of its ends. */
export function link(holder: Node, statement: Statement): void {
  holder.written.push(statement);
  append(statement.subject.outgoing, statement);
  if (isNode(statement.value)) append(statement.value.incoming, statement);
}

/** Content spreads from a node to those that hold it, so that a cycle or a long chain takes one pass. */
function markContent(nodes: readonly Node[]): void {
  const filled = new Set(nodes.filter(hasOwnContent));
  for (const node of filled) {
    node.hasContent = true;
    for (const statements of node.incoming.values())
      for (const { subject } of statements) filled.add(subject);
  }
}

function hasOwnContent(node: Node): boolean {
  if (!node.outgoing.size) return isReference(node) || (node.id !== undefined && !node.isLocal);
  return node.written.some(({ value }) => !isNode(value) && !isBlankText(value));
}

export function isBlankText(value: Scalar): boolean {
  return String(value).trim() === '';
}

function append(byProperty: Map<string, Statement[]>, statement: Statement): void {
  const statements = byProperty.get(statement.property);
  if (statements) statements.push(statement);
  else byProperty.set(statement.property, [statement]);
}

export function isNode(value: Value | Statement): value is Node {
  return typeof value === 'object' && 'thing' in value;
}

/** Whether the value is a node of this type or of a subtype. */
export function isOfType(value: Value, type: string): boolean {
  return isNode(value) && value.types.some((own) => isA(own, type));
}

/** Whether nothing is known of a node but its id. */
export function isReference({ id, types, outgoing }: Node): boolean {
  return id !== undefined && !types.length && !outgoing.size;
}

/** Whether a node only points at one that another document describes. */
export function isDescribedElsewhere({ id, isLocal, isTopLevel, outgoing }: Node): boolean {
  return id !== undefined && !isLocal && !isTopLevel && !outgoing.size;
}

export function pathOf(place: Node | Statement): Path {
  const steps: Path[] = [];
  let at = isNode(place) ? place.origin : place;
  for (; !Array.isArray(at); at = holderOf(at).origin) {
    steps.push([
      ...(at.reverse ? ['@reverse'] : []),
      at.property,
      ...(at.index === undefined ? [] : [at.index]),
    ]);
  }
  return [...at, ...steps.reverse().flat()];
}

/** Line and column, where the markup was read from text. */
export function positionOf(place: Node | Statement): Position | undefined {
  const { line, column } =
    (isNode(place) ? sourceOf(place.thing) : sourceOf(holderOf(place).thing, place.property, place.index)) ??
    {};
  return line === undefined || column === undefined ? undefined : { line, column };
}

function holderOf({ subject, value, reverse }: Statement): Node {
  return reverse ? (value as Node) : subject;
}
