import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function corpusPath(...path: string[]): string {
  if (!process.env.CORPORA) throw new Error('Run this through: npm run conformance -- <corpora folder>');
  return join(process.env.CORPORA, ...path);
}

export const corpusText = (...path: string[]) => readFileSync(corpusPath(...path), 'utf8');

export const corpusJson = (...path: string[]) => JSON.parse(corpusText(...path));

export const schemaOrgExamples = (): { id: string; jsonld?: string; microdata?: string; rdfa?: string }[] =>
  corpusJson('schemaorg', 'examples.json');
