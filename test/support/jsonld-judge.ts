/** jsonld.js, offline, as an independent judge of what a JSON-LD document states. */
import jsonld from 'jsonld';
import { Parser, type Quad } from 'n3';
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

/** The document's statements as N-Quads, with schema.org's http and https IRIs as one. */
export async function nQuadsOf(document: object, options: JudgeOptions = {}): Promise<string> {
  const format = 'application/n-quads';
  const text = (await jsonld.toRDF(document, { ...processorOptions(options), format })) as unknown as string;
  return text.replaceAll('<http://schema.org/', '<https://schema.org/');
}

export async function quadsOf(document: object, options: JudgeOptions = {}): Promise<Quad[]> {
  return new Parser({ format: 'N-Quads' }).parse(await nQuadsOf(document, options));
}

/** Whether two documents state the same graph, and which statements only one has, blank labels aside. */
export async function compareGraphs(first: object, second: object, options: JudgeOptions = {}) {
  const texts = [await nQuadsOf(first, options), await nQuadsOf(second, options)];
  const [a, b] = texts.map((text) => new Parser({ format: 'N-Quads' }).parse(text));
  const [firstLines, secondLines] = texts.map((text) => text.replace(/_:b\d+/g, '_:').split('\n'));
  return {
    isomorphic: isomorphic(a!, b!),
    statements: a!.length,
    lost: firstLines!.filter((line) => !secondLines!.includes(line)),
    gained: secondLines!.filter((line) => !firstLines!.includes(line)),
  };
}
