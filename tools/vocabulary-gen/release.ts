import { Parser, type Quad } from 'n3';

/** One schema.org term: a type, a property or an enumeration member. */
export interface Term {
  readonly name: string;
  readonly description: string;
  readonly parents: readonly string[];
  readonly domain: readonly string[];
  readonly range: readonly string[];
  /** The schema.org types that this term is an instance of. */
  readonly memberOf: readonly string[];
  readonly supersededBy: readonly string[];
}

/** A schema.org release. Every list is sorted, so the same release always gives the same output. */
export interface Release {
  readonly version: string;
  readonly types: readonly Term[];
  readonly properties: readonly Term[];
  readonly members: readonly Term[];
}

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
const NAMESPACE = /^https?:\/\/schema\.org\/(?=\w+$)/;

/** Objects by predicate, with schema.org's own predicates under their bare names. */
type Statements = Map<string, string[]>;

/** Reads a release in N-Triples or N-Quads, with http or https IRIs. Other vocabularies' terms are left out. */
export function readRelease(text: string, version: string): Release {
  const subjects = groupBySubject(new Parser({ format: 'N-Quads' }).parse(text));
  const instancesOf = (kind: string): Term[] =>
    subjects.filter(([, statements]) => statements.get(`${RDF}type`)?.includes(kind)).map(toTerm);

  const types = instancesOf(`${RDFS}Class`);
  if (!types.some(({ name }) => name === 'Thing')) {
    throw new Error('This is no schema.org release: it does not define Thing.');
  }
  const members = subjects
    .map(toTerm)
    .filter(({ memberOf }) => memberOf.length > 0 && !memberOf.includes('DataType'));
  return { version, types, properties: instancesOf(`${RDF}Property`), members };
}

function groupBySubject(quads: Quad[]): [string, Statements][] {
  const subjects = new Map<string, Statements>();
  for (const { subject, predicate, object } of quads) {
    if (!NAMESPACE.test(subject.value)) continue;
    const name = bareName(subject.value);
    const statements = subjects.get(name) ?? new Map<string, string[]>();
    const key = bareName(predicate.value);
    subjects.set(name, statements.set(key, [...(statements.get(key) ?? []), object.value]));
  }
  return [...subjects].sort(([a], [b]) => (a < b ? -1 : 1));
}

function toTerm([name, statements]: [string, Statements]): Term {
  const names = (predicate: string): string[] =>
    (statements.get(predicate) ?? [])
      .filter((iri) => NAMESPACE.test(iri))
      .map(bareName)
      .sort();
  return {
    name,
    description: statements.get(`${RDFS}comment`)?.[0] ?? '',
    parents: names(`${RDFS}subClassOf`),
    domain: names('domainIncludes'),
    range: names('rangeIncludes'),
    memberOf: names(`${RDF}type`),
    supersededBy: names('supersededBy'),
  };
}

function bareName(iri: string): string {
  return iri.replace(NAMESPACE, '');
}
