import { readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

export interface Example {
  language: 'ts' | 'tsx';
  /** The line of the page on which it starts. */
  line: number;
  /** Padded with empty lines, so that each statement keeps the line number it has on the page. */
  code: string;
}

/** A page's TypeScript blocks. One that starts with `// continued` is appended to the one before it. */
export function examplesOf(page: string): Example[] {
  const lines = readFileSync(page, 'utf8').split(/\r?\n/);
  const examples: Example[] = [];
  let end = 0;
  for (const token of tokensOf(page)) {
    if (token.type !== 'code' || !/^(tsx?|typescript)$/.test(token.lang ?? '')) continue;
    const start = lines.findIndex((line, index) => index >= end && line.endsWith(`\`\`\`${token.lang}`)) + 1;
    end = start + token.text.split('\n').length;
    if (!token.text.startsWith('// continued')) examples.push({ language: 'ts', line: start + 1, code: '' });
    const example = examples.at(-1);
    if (!example) throw new Error(`${page}:${start + 1} continues nothing.`);
    example.code += '\n'.repeat(start + 1 - example.code.split('\n').length) + token.text;
    if (token.lang === 'tsx') example.language = 'tsx';
  }
  return examples;
}

/** The targets of a page's links and images that have no scheme. */
export function relativeLinksOf(page: string): string[] {
  return tokensOf(page)
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? [token.href] : []))
    .filter((href) => !URL.canParse(href));
}

/** The fragments that GitHub gives a page's headings. */
export function anchorsOf(page: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(page).flatMap((token) => (token.type === 'heading' ? [slugger.slug(token.text)] : []));
}

function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => void tokens.push(token));
  return tokens;
}
