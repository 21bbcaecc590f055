import type { Quad } from '@rdfjs/types';
import { Store } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';

/** The distinct quads that one of the streaming parsers reads from a text. */
export function streamedQuads(parser: NodeJS.ReadWriteStream, html: string): Promise<Quad[]> {
  const store = new Store();
  return new Promise((resolve, reject) => {
    parser.on('data', (quad: Quad) => store.addQuad(quad));
    parser.on('error', reject).on('end', () => resolve([...store]));
    parser.end(html);
  });
}

export const parseRdfXml = (xml: string) => streamedQuads(new RdfXmlParser({ strict: true }) as any, xml);
