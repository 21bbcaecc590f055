import type { BlankNode, NamedNode, Quad, Quad_Object } from '@rdfjs/types';
import { DataFactory, termToId, type Term } from 'n3';
import { isAbsoluteIri, isBlankId } from '../base/iri.js';
import { LimitError, limitOf } from '../base/limits.js';
import { textAllowance } from '../html/reading.js';
import type { Item, ItemProperty, ItemValue } from '../read/item.js';
import type { Syntax } from '../schemas/syntax.js';
import { resolveUrl } from '../values/url.js';
import { toIri } from '../vocabulary/terms.js';
import { expansionsOf, type Registry } from './registry.js';
import { literalNode, namedNode, RDF } from './terms.js';

export interface RdfOptions {
  /** Names Microdata properties that have no vocabulary, and resolves what is still relative. */
  baseUrl?: string;
  registry?: Registry;
  maxBytes?: number;
}

type Resource = NamedNode | BlankNode;

/** RDF has no relative IRIs. This base stands in for an unknown address, and can never be a real one. */
const UNKNOWN_BASE = 'https://base.invalid/';

/** Each triple spells out its subject again, so triples may take this many times the limit on a page's size. */
const GROWTH = 8;

const [TYPE, FIRST, REST, NIL] = ['type', 'first', 'rest', 'nil'].map((name) => namedNode(RDF + name)) as [
  NamedNode,
  NamedNode,
  NamedNode,
  NamedNode,
];

/** The triples of items and of all inside them, each once, as quads of the default graph. */
export function itemsToRdf(items: readonly Item[], options: RdfOptions = {}): Quad[] {
  const graph = new TripleWriter(options);
  for (const item of items) graph.write(item);
  return graph.quads;
}

class TripleWriter {
  readonly quads: Quad[] = [];
  private readonly stated = new Set<string>();
  private readonly subjects = new Map<Item, Resource>();
  private readonly blanks = new Map<string, BlankNode>();
  private readonly unwritten: Item[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly baseUrl: string;
  private readonly maxBytes: number;
  private characters = 0;
  private readonly expansionsOf: (predicate: string) => readonly string[];

  constructor(options: RdfOptions) {
    this.baseUrl = options.baseUrl ?? UNKNOWN_BASE;
    this.expansionsOf = expansionsOf(options.registry);
    this.maxBytes = limitOf('maxBytes', options);
  }

  /** Finishes each item before those inside it, which keeps a subject's triples together. */
  write(top: Item): void {
    this.subjectOf(top);
    for (const item of this.unwritten) {
      const subject = this.subjectOf(item);
      for (const type of item.types) {
        if (isAbsoluteIri(type) || item.syntax === 'jsonld')
          this.state(subject, TYPE, namedNode(toIri(type)));
      }
      for (const property of item.properties) this.writeProperty(subject, property, item.syntax);
    }
    this.unwritten.length = 0;
  }

  private writeProperty(subject: Resource, { name, value, reverse }: ItemProperty, syntax: Syntax): void {
    const object = this.objectOf(value);
    const iri = this.predicateOf(name, syntax);
    if (iri === undefined) return;
    for (const predicate of [iri, ...(syntax === 'microdata' ? this.expansionsOf(iri) : [])]) {
      if (!reverse) this.state(subject, namedNode(predicate), object);
      else if (object.termType !== 'Literal') this.state(object as Resource, namedNode(predicate), subject);
    }
  }

  /** Each syntax has its own rule for a name without a vocabulary. */
  private predicateOf(name: string, syntax: Syntax): string | undefined {
    if (isAbsoluteIri(name) || syntax === 'jsonld') return toIri(name);
    return syntax === 'microdata'
      ? `${this.baseUrl.split('#', 1)[0]}#${name.replaceAll('#', '%23')}`
      : undefined;
  }

  private objectOf(value: ItemValue): Quad_Object {
    switch (value.kind) {
      case 'item':
        return this.subjectOf(value);
      case 'link':
        return this.resource(value.url);
      case 'literal':
        return literalNode(
          isRelative(value.datatype) ? { ...value, datatype: toIri(value.datatype) } : value,
        );
      case 'list':
        return value.values.reduceRight<Resource>((rest, member) => this.listCell(member, rest), NIL);
    }
  }

  private listCell(member: ItemValue, rest: Resource): BlankNode {
    const cell = DataFactory.blankNode();
    this.state(cell, FIRST, this.objectOf(member));
    this.state(cell, REST, rest);
    return cell;
  }

  private subjectOf(item: Item): Resource {
    let subject = this.subjects.get(item);
    if (!subject) {
      subject = item.id === undefined ? DataFactory.blankNode() : this.resource(item.id);
      this.subjects.set(item, subject);
      this.unwritten.push(item);
    }
    return subject;
  }

  /** Blank nodes get labels that no other call gives, so the quads of several pages can be put together. */
  private resource(id: string): Resource {
    if (isBlankId(id)) {
      if (!this.blanks.has(id)) this.blanks.set(id, DataFactory.blankNode());
      return this.blanks.get(id)!;
    }
    const iri = resolveUrl(id, this.baseUrl);
    return namedNode(isAbsoluteIri(iri) ? iri : UNKNOWN_BASE + encodeURIComponent(namedNode(iri).value));
  }

  private state(subject: Resource, predicate: NamedNode, object: Quad_Object): void {
    const key = [subject, predicate, object].map((term) => this.numberOf(term)).join(' ');
    if (this.stated.has(key)) return;
    this.stated.add(key);
    this.quads.push(DataFactory.quad(subject, predicate, object));
  }

  private numberOf(term: Quad_Object): number {
    const id = termToId(term as Term);
    this.characters += id.length;
    if (this.characters > textAllowance(this.maxBytes, GROWTH))
      throw new LimitError('maxBytes', this.maxBytes);
    if (!this.numbers.has(id)) this.numbers.set(id, this.numbers.size);
    return this.numbers.get(id)!;
  }
}

function isRelative(iri: string | undefined): iri is string {
  return iri !== undefined && !isAbsoluteIri(iri);
}
