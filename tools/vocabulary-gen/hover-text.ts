import type { Term } from './release.js';

/** A term's description as a doc comment, with a link to its page, and `@deprecated` if it is superseded. */
export function docComment(term: Term, indent = ''): string {
  const successors = term.supersededBy.map((name) => `\`${name}\``).join(' or ');
  const lines = [
    ...toMarkdown(term.description).split('\n'),
    `@see https://schema.org/${term.name}`,
    ...(successors ? [`@deprecated Superseded by ${successors}.`] : []),
  ];
  const body = lines.map((line) => `${indent} * ${line.trim()}`.trimEnd());
  return [`${indent}/**`, ...body, `${indent} */`].join('\n');
}

/** Descriptions mix Markdown, HTML and schema.org's own `[[Term]]` links. */
function toMarkdown(description: string): string {
  return description
    .replace(/\\n|<br\s?\/?>|\r\n?/g, '\n')
    .replace(/\[\[(\w+)\]\]/g, '`$1`')
    .replace(/<a [^<>]*?href="([^"]*)"[^<>]*>([^<]*)<\/a>/g, '[$2]($1)')
    .replace(/\]\(\/(?!\/)/g, '](https://schema.org/')
    .replace(/(^|\s)@/g, '$1\\@')
    .replaceAll('*/', '*\\/')
    .replace(/\n\s*\n/g, '\n\n')
    .trim();
}
