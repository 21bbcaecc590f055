/** jsonld.js, offline, as an independent judge of what a JSON-LD document states. */
import jsonld from 'jsonld';
import { DataFactory, Writer, type Quad } from 'n3';
import { isomorphic } from 'rdf-isomorphic';

const SCHEMA_CONTEXT_ADDRESS = /^https?:\/\/schema\.org\/?$/;

const coerced = (type: string, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, { '@id': `schema:${name}`, '@type': type }]));

/** The official context in small: its vocabulary, its aliases, and the coercions that the tests meet. */
export const smallSchemaContext = {
  '@context': {
    '@vocab': 'http://schema.org/',
    schema: 'http://schema.org/',
    xsd: 'http://www.w3.org/2001/XMLSchema#',
    rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
    Book: 'schema:Book',
    name: 'schema:name',
    id: '@id',
    type: '@type',
    ...coerced(
      '@id',
      'contentUrl image isPartOf license logo mainEntityOfPage sameAs target thumbnailUrl url',
    ),
    ...coerced('Date', 'birthDate dateCreated dateModified datePublished endDate startDate uploadDate'),
  },
};

export interface JudgeOptions {
  /** The document behind https://schema.org. Any other context is refused. */
  context?: object;
  base?: string;
}

function processorOptions({ context = smallSchemaContext, base }: JudgeOptions): any {
  const documentLoader = async (url: string) => {
    if (!SCHEMA_CONTEXT_ADDRESS.test(url)) throw new Error(`The judge is offline and does not have ${url}.`);
    // The tag lets jsonld.js keep a large context between documents.
    return {
      documentUrl: url,
      document: context,
      tag: context === smallSchemaContext ? undefined : 'static',
    };
  };
  return { documentLoader, ...(base && { base }) };
}

export function expandJsonLd(document: object, options: JudgeOptions = {}): Promise<any[]> {
  return jsonld.expand(document, processorOptions(options));
}

/** The document's statements, each once, with schema.org's http and https IRIs as one. */
export async function quadsOf(document: object, options: JudgeOptions = {}): Promise<Quad[]> {
  return withOneSchemaNamespace((await jsonld.toRDF(document, processorOptions(options))) as any[]);
}

export function withOneSchemaNamespace(dataset: any[]): Quad[] {
  const quads = dataset.map(({ subject, predicate, object, graph }) =>
    DataFactory.quad(termOf(subject), termOf(predicate), termOf(object), termOf(graph)),
  );
  return [...new Map(quads.map((quad) => [lineOf(quad), quad])).values()];
}

export async function nQuadsOf(document: object, options: JudgeOptions = {}): Promise<string> {
  return (await quadsOf(document, options)).map(lineOf).sort().join('');
}

/** Whether two documents state the same graph, and which statements only one has, blank labels aside. */
export async function compareGraphs(first: object, second: object, options: JudgeOptions = {}) {
  const [a, b] = [await quadsOf(first, options), await quadsOf(second, options)];
  return { isomorphic: isomorphic(a, b), statements: a.length, lost: surplus(a, b), gained: surplus(b, a) };
}

function surplus(quads: Quad[], others: Quad[]): string[] {
  const unlabelled = (quad: Quad) =>
    lineOf(quad)
      .replace(/_:b\d+/g, '_:')
      .trim();
  const unmatched = others.map(unlabelled);
  return quads.map(unlabelled).filter((line) => {
    const match = unmatched.indexOf(line);
    if (match >= 0) unmatched.splice(match, 1);
    return match < 0;
  });
}

const lineOf = (quad: Quad) => new Writer({ format: 'N-Quads' }).quadsToString([quad]);

function termOf({ termType, value, language, datatype }: any): any {
  if (termType === 'Literal') return DataFactory.literal(value, language || termOf(datatype));
  if (termType === 'BlankNode') return DataFactory.blankNode(value.replace('_:', ''));
  if (termType === 'DefaultGraph') return DataFactory.defaultGraph();
  return DataFactory.namedNode(value.replace(/^http:(?=\/\/schema\.org\/)/, 'https:'));
}
