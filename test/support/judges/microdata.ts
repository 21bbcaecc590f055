/** Independent parsers say which facts a page's microdata and a JSON-LD document state. */
import { createHash } from 'node:crypto';
import type { Quad, Term } from '@rdfjs/types';
import { MicrodataRdfParser } from 'microdata-rdf-streaming-parser';
import { quadsOf } from './jsonld.js';
import { streamedQuads } from './triples.js';

const BASE = 'https://page.example/';

export async function microdataFacts(html: string, base = BASE): Promise<string[]> {
  return factsOf(await streamedQuads(new MicrodataRdfParser({ baseIRI: base }), html));
}

export async function jsonLdFacts(document: object, base = BASE): Promise<string[]> {
  return factsOf(await quadsOf(document, { base }));
}

const isBlank = (term: Term) => term.termType === 'BlankNode' || term.value.startsWith('_:');

/** Microdata has only text, so values are compared as text. jsonld.js writes 12.5 as 1.25E1. */
function textOf(term: Term): string {
  const isDouble = term.termType === 'Literal' && term.datatype.value.endsWith('#double');
  return JSON.stringify(isDouble ? String(Number(term.value)) : term.value);
}

/** Sorted statements. A blank node is labelled by what surrounds it, so equal graphs give equal lists. */
function factsOf(quads: Quad[]): string[] {
  let labels = new Map<string, string>();
  const show = (term: Term) => (isBlank(term) ? `_:${labels.get(term.value) ?? ''}` : textOf(term));
  const line = (quad: Quad) => `${show(quad.subject)} ${quad.predicate.value} ${show(quad.object)}`;
  for (let round = 0; round < 4; round++) {
    const around = new Map<string, string[]>();
    for (const quad of quads) {
      for (const [side, term] of [quad.subject, quad.object].entries()) {
        if (isBlank(term)) around.set(term.value, [...(around.get(term.value) ?? []), side + line(quad)]);
      }
    }
    labels = new Map([...around].map(([node, lines]) => [node, digest([...new Set(lines)].sort())]));
  }
  return [...new Set(quads.map(line))].sort();
}

const digest = (lines: string[]) => createHash('sha1').update(lines.join('\n')).digest('hex').slice(0, 6);
