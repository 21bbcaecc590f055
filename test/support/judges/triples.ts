import type { Quad } from '@rdfjs/types';
import { Store } from 'n3';

/** The distinct quads that one of the streaming parsers reads from a page. */
export function streamedQuads(parser: NodeJS.ReadWriteStream, html: string): Promise<Quad[]> {
  const store = new Store();
  return new Promise((resolve, reject) => {
    parser.on('data', (quad: Quad) => store.addQuad(quad));
    parser.on('error', reject).on('end', () => resolve([...store]));
    parser.end(html);
  });
}
