import type { Quad, Term } from '@rdfjs/types';
import { Writer } from 'n3';
import { XSD } from '../html/literal.js';
import { toRdfXml } from './rdf-xml.js';
import { PREFIXES, RDF } from './terms.js';

export type RdfFormat = 'nt' | 'turtle' | 'n3' | 'rdf-json' | 'rdf-xml';

interface RdfJsonValue {
  type: 'uri' | 'bnode' | 'literal';
  value: string;
  lang?: string;
  datatype?: string;
}

const WRITER_FORMATS = { nt: 'N-Triples', turtle: 'Turtle', n3: 'text/n3' };

/**
 * Writes quads of the default graph as N-Triples, Turtle, N3, RDF/JSON or RDF/XML.
 *
 * @example
 * await serializeRdf(htmlToRdf(html, { url }), 'nt');
 * // '<https://a.example/#ada> <https://schema.org/name> "Ada" .\n'
 */
export async function serializeRdf(quads: Iterable<Quad>, format: RdfFormat): Promise<string> {
  const triples = [...quads];
  if (triples.some(({ graph }) => graph.termType !== 'DefaultGraph')) {
    throw new TypeError(`The format ${format} cannot hold a named graph.`);
  }
  if (format === 'rdf-json') return `${JSON.stringify(toRdfJson(triples), null, 2)}\n`;
  if (format === 'rdf-xml') return toRdfXml(triples);
  if (!Object.hasOwn(WRITER_FORMATS, format)) {
    throw new TypeError(
      `The format must be nt, turtle, n3, rdf-json or rdf-xml, not ${JSON.stringify(format)}.`,
    );
  }
  const writer = new Writer({ format: WRITER_FORMATS[format], prefixes: prefixesFor(triples) });
  writer.addQuads(triples);
  return new Promise((resolve, reject) => {
    writer.end((error: Error | null, text: string) => (error ? reject(error) : resolve(text)));
  });
}

/** Those that the triples use. One that is also an IRI's scheme would make that IRI read as a prefixed name. */
function prefixesFor(triples: readonly Quad[]): Record<string, string> {
  const iris = new Set<string>();
  for (const { subject, predicate, object } of triples) {
    for (const term of [subject, predicate, object.termType === 'Literal' ? object.datatype : object]) {
      if (term.termType === 'NamedNode') iris.add(term.value);
    }
  }
  for (const unwritten of [`${RDF}type`, `${RDF}langString`, `${XSD}string`]) iris.delete(unwritten);
  const starts = (start: string): boolean => [...iris].some((iri) => iri.startsWith(start));
  return Object.fromEntries(
    PREFIXES.filter(([prefix, namespace]) => starts(namespace) && !starts(`${prefix}:`)),
  );
}

function toRdfJson(triples: readonly Quad[]): object {
  const subjects = Object.create(null) as Record<string, Record<string, RdfJsonValue[]>>;
  for (const { subject, predicate, object } of triples) {
    const predicates = (subjects[rdfJsonValue(subject).value] ??= Object.create(
      null,
    ) as (typeof subjects)[string]);
    (predicates[predicate.value] ??= []).push(rdfJsonValue(object));
  }
  return subjects;
}

function rdfJsonValue(term: Term): RdfJsonValue {
  const { value } = term;
  if (term.termType === 'NamedNode') return { type: 'uri', value };
  if (term.termType === 'BlankNode') return { type: 'bnode', value: `_:${value}` };
  if (term.termType !== 'Literal') throw new TypeError(`RDF/JSON cannot hold a ${term.termType}.`);
  if (term.language) return { type: 'literal', value, lang: term.language };
  const datatype = term.datatype.value;
  return datatype === `${XSD}string` ? { type: 'literal', value } : { type: 'literal', value, datatype };
}
