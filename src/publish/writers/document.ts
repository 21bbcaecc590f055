import { inputItem, rootItem } from '../items.js';
import type { Publication } from '../publication.js';
import type { Item, Published } from '../published.js';
import { propertyValues } from '../values.js';
import { entryOf, NodeIndex, type Entry } from './node-index.js';
import { createNode, mergeInto, reverseOf, type Node } from './node.js';
import { Walk } from './walk.js';

/** Objects that are one node of a graph, whatever their ids. */
export interface Root {
  readonly sources: readonly unknown[];
  /** A hidden root is written only inside a node that uses it. */
  readonly hidden?: boolean;
  /** Other nodes refer to it, even if it has no id. */
  readonly shared?: boolean;
  /** Objects that stand for it in other nodes, and are never written. */
  readonly aliases?: readonly object[];
}

/** Writes items as objects. It decides where each node is written, and where it is only referred to. */
export class PublishedDocument extends Walk {
  private readonly index: NodeIndex;
  /** Further objects that describe a node. They wait for the end, when that node is complete. */
  private readonly twins: [Entry, Item][] = [];

  /** `blankPrefix` keeps the blank ids of documents that end up side by side apart. */
  constructor(run: Publication, blankPrefix = '_:b') {
    super(run);
    this.index = new NodeIndex(blankPrefix);
  }

  /** `start` holds the keys that go before all others. */
  writeRoot(item: Item, start?: Node): Node {
    const node = this.node(item, start);
    this.mergeTwins();
    return node;
  }

  /** Writes several top-level nodes. All are known before the first is written, so none nests in another. */
  writeRoots(roots: readonly Root[]): Node[] {
    const entries = roots.map((root, position) => this.run.at([position], () => this.register(root)));
    const listed = new Set<Entry>();
    entries.forEach((entry, position) => {
      if (!entry || roots[position]!.hidden || listed.has(entry)) return;
      listed.add(entry);
      this.run.at([position], () => this.place(entry));
    });
    this.mergeTwins();
    return [...listed].map(({ node }) => node);
  }

  private values(values: Published | readonly Published[]): unknown {
    if (!('form' in values)) return values.map((value) => this.values(value));
    switch (values.form) {
      case 'literal':
        return values.value;
      case 'value':
        return values.keywords;
      case 'reference':
        return { '@id': this.index.apartFromMadeUp(values.id) };
      case 'list':
        return { '@list': this.values(values.values) };
      default:
        return this.node(values);
    }
  }

  private node(item: Item, start?: Node): Node {
    const id = item.id && this.index.apartFromMadeUp(item.id);
    const entry = this.index.find(item, id);
    if (entry) return this.revisit(entry, item);
    const node = createNode(item.plan.types, id, start);
    if (id !== undefined) this.index.add(id, entryOf(node, item, this.depth));
    return this.fill(node, item);
  }

  /** Writing one twin can turn up more. */
  private mergeTwins(): void {
    for (const [entry, item] of this.twins) {
      this.depth = entry.depth ?? 0;
      const label = (entry.node['@id'] as string | undefined) ?? item.model?.name ?? 'node';
      const twin = { ...item, field: undefined, position: undefined };
      mergeInto(
        entry.node,
        this.run.at([label], () => this.fill(createNode(item.plan.types), twin)),
      );
    }
  }

  private register({ sources, hidden, shared, aliases = [] }: Root): Entry | undefined {
    const items = sources.flatMap((source) => (shared ? rootItem : inputItem)(source, this.run) ?? []);
    const ids = items.flatMap(({ id }) => id ?? []);
    const [first] = items;
    if (!first) return undefined;
    const known = ids.map((id) => this.index.find(first, id)).find((entry) => entry);
    const entry = known ?? entryOf(createNode(first.plan.types, ids[0]), first, undefined);
    if (!hidden) entry.depth = 0;
    for (const id of ids) this.index.add(id, entry);
    for (const item of items) entry.items.set(item.source, item);
    for (const source of shared ? [...items.map((item) => item.source), ...aliases] : []) {
      this.index.pin(source, entry);
      (this.run.substantial ??= new Set()).add(source);
    }
    return entry;
  }

  private place(entry: Entry): Node {
    const [first, ...others] = entry.items.values();
    entry.depth = this.depth;
    for (const twin of others) this.twins.push([entry, twin]);
    return this.fill(entry.node, first!);
  }

  private revisit(entry: Entry, item: Item): Node {
    const known = entry.items.get(item.source);
    // Two dotted-path nodes of one entity may have one id.
    const isNew = !known
      ? !this.index.isPinned(item)
      : known.form !== item.form || (item.form === 'dotted' && known.plan !== item.plan);
    if (known ? entry.depth === undefined : isNew) entry.items.set(item.source, item);
    if (entry.depth === undefined) return this.place(entry);
    if (isNew) this.twins.push([entry, item]);
    return this.index.referenceTo(entry);
  }

  private fill(node: Node, item: Item): Node {
    this.index.enter(item, node, this.depth);
    const firstIssue = this.enter(item);
    for (const property of item.plan.properties) {
      const values = propertyValues(property, item.source, this.run);
      if (values) (property.reverse ? reverseOf(node) : node)[property.term] = this.values(values);
    }
    this.leave(item, firstIssue);
    this.index.leave();
    return node;
  }
}
