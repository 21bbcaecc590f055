import { limitOf, LimitError } from '../base/limits.js';
import type { Model } from '../model/model.js';
import { LiteralWriter, type LiteralOptions } from './literals.js';
import { NodeIndex, type Entry } from './node-index.js';
import { createNode, mergeInto, type Node } from './node.js';
import { PropertyWriter, type Adopt, type NodeWriter } from './properties.js';
import { at } from './publish-error.js';
import { modelOfSource, sourceId, sourceTypes } from './source.js';

export interface PublishOptions extends LiteralOptions {
  /** How deep entities may nest. Default: 200. */
  maxDepth?: number;
  /** How many nodes one document may have. Default: 1,000,000. */
  maxNodes?: number;
}

export interface DocumentSetup {
  readonly adopt: Adopt;
  /** Writes each scalar as a `Literal`, for markup. */
  readonly keepKinds?: boolean;
  /** Keeps the blank ids of documents that end up side by side apart. */
  readonly blankPrefix?: string;
}

/** Objects that are one node of a graph, whatever their ids. */
export interface Root {
  readonly sources: readonly object[];
  /** A hidden root is written only inside a node that uses it. */
  readonly hidden?: boolean;
  /** Other nodes refer to it, even if it has no id. */
  readonly shared?: boolean;
}

/** One walk over entities. It decides where each node is written, and where it is only referred to. */
export class PublishedDocument implements NodeWriter {
  readonly properties: PropertyWriter;
  private readonly literals: LiteralWriter;
  private readonly index: NodeIndex;
  private readonly maxDepth: number;
  private readonly maxNodes: number;
  /** Further objects that describe a node. They wait for the end, when that node is complete. */
  private readonly twins: [Entry, object][] = [];
  private depth = 0;
  private nodes = 0;

  constructor(options: PublishOptions, { adopt, keepKinds = false, blankPrefix = '_:b' }: DocumentSetup) {
    this.literals = new LiteralWriter(options, keepKinds);
    this.properties = new PropertyWriter(this, this.literals, adopt);
    this.index = new NodeIndex(blankPrefix);
    this.maxDepth = limitOf('maxDepth', options);
    this.maxNodes = limitOf('maxNodes', options);
  }

  /** Writes several top-level nodes. All are known before the first is written, so none nests in another. */
  writeRoots(roots: readonly Root[]): Node[] {
    const entries = roots.map((root, position) => at(position, () => this.register(root)));
    const listed = new Set<Entry>();
    entries.forEach((entry, position) => {
      if (roots[position]!.hidden || listed.has(entry)) return;
      listed.add(entry);
      at(position, () => this.place(entry));
    });
    this.finish();
    return [...listed].map(({ node }) => node);
  }

  /** Declares an entity as written elsewhere, so that this document only refers to it. */
  assumeWritten(source: object, model: Model | undefined): void {
    const id = this.idOf(source, model);
    if (id !== undefined)
      this.index.add(id, { node: createNode([], id), sources: new Set([source]), depth: 0 });
  }

  /** `start` holds the keys that go before all others. */
  writeNode(source: object, model: Model | undefined, start?: Node): Node {
    const id = this.idOf(source, model);
    const entry = this.index.find(source, id);
    if (entry) return this.revisit(entry, source);
    const node = createNode(sourceTypes(source, model), id, start);
    if (id !== undefined) this.index.add(id, { node, sources: new Set([source]), depth: this.depth });
    return this.fill(node, source, model);
  }

  writeReference(id: string): Node {
    return { '@id': this.resolveId(id) };
  }

  /** Merges in what the twins say. Writing one can turn up more. */
  finish(): void {
    for (const [entry, source] of this.twins) {
      const model = modelOfSource(source);
      this.depth = entry.depth ?? 0;
      const label = (entry.node['@id'] as string | undefined) ?? model?.name ?? 'node';
      mergeInto(
        entry.node,
        at(label, () => this.fill(createNode(sourceTypes(source, model)), source, model)),
      );
    }
  }

  private register({ sources, hidden, shared }: Root): Entry {
    const ids = sources.flatMap((source) => this.idOf(source, modelOfSource(source)) ?? []);
    const [first] = sources as [object];
    const known = ids.map((id) => this.index.find(first, id)).find((entry) => entry);
    const entry = known ?? {
      node: createNode(sourceTypes(first, modelOfSource(first)), ids[0]),
      sources: new Set(),
      depth: undefined,
    };
    if (!hidden) entry.depth = 0;
    for (const id of ids) this.index.add(id, entry);
    for (const source of sources) {
      entry.sources.add(source);
      if (shared) this.index.pin(source, entry);
    }
    return entry;
  }

  private place(entry: Entry): Node {
    const [first, ...others] = entry.sources;
    entry.depth = this.depth;
    for (const twin of others) this.twins.push([entry, twin]);
    return this.fill(entry.node, first!, modelOfSource(first));
  }

  private revisit(entry: Entry, source: object): Node {
    if (entry.depth === undefined) {
      entry.sources.add(source);
      return this.place(entry);
    }
    if (!entry.sources.has(source)) {
      entry.sources.add(source);
      this.twins.push([entry, source]);
    }
    return this.index.referenceTo(entry);
  }

  private fill(node: Node, source: object, model: Model | undefined): Node {
    if (++this.depth > this.maxDepth) throw new LimitError('maxDepth', this.maxDepth);
    if (++this.nodes > this.maxNodes) throw new LimitError('maxNodes', this.maxNodes);
    this.index.enter(source, node, this.depth - 1);
    this.properties.writeAll(node, source, model);
    this.index.leave();
    this.depth--;
    return node;
  }

  private idOf(source: object, model: Model | undefined): string | undefined {
    const id = sourceId(source, model);
    return id === undefined ? undefined : this.resolveId(id);
  }

  private resolveId(id: string): string {
    return this.index.apartFromMadeUp(this.literals.resolve(id));
  }
}
