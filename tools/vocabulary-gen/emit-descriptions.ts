import { decodeHTMLStrict } from 'entities';
import { generatedModule, type GeneratedFiles } from './emit.js';
import type { Release } from './release.js';

/** A line for each type and property, for JSON Schemas: its name, a tab and its description. */
export function emitDescriptions(release: Release): GeneratedFiles {
  const lines = [...release.types, ...release.properties]
    .map(({ name, description }) => [name, summaryOf(description)])
    .filter(([, summary]) => summary !== '')
    .map((columns) => columns.join('\t'));
  const table = `export const DESCRIPTIONS: string = ${JSON.stringify(lines.join('\n'))};`;
  return { 'src/json-schema/generated/descriptions.ts': generatedModule(release, [table]) };
}

/** A full stop before a capital, unless it ends an abbreviation. */
const SENTENCE_END = /(?<=(?<!\b(?:e\.?g|i\.e|vs|cf|[A-Z]|Dr|Mrs?|St))\.) (?=[A-Z])/;

/** The first sentence as plain text. What follows it is mostly advice on markup, and can be a page long. */
function summaryOf(description: string): string {
  const [paragraph = ''] = description
    .replace(/\\n|<br\s?\/?>|\r\n?/g, '\n')
    .trim()
    .split(/\n\s*\n/);
  const text = paragraph
    .replace(/\[\[(\w+)\]\]/g, '$1')
    .replace(/\[([^[\]]+)\]\((?:[^()\s]|\([^()]*\))+\)/g, '$1')
    .replace(/<\/?(?:a|b|code|em|i|li|p|strong|ul)\b[^<>]*>|`/g, '');
  return decodeHTMLStrict(text).replace(/\s+/g, ' ').trim().split(SENTENCE_END)[0]!;
}
