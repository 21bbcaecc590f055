/** Makes applications out of the recipes in docs/views.md. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

const page = readFileSync('docs/views.md', 'utf8');

/** The first code block after a heading. */
export function recipe(heading: string): string {
  const section = page.slice(page.indexOf(`# ${heading}\n`));
  return /^```\w+\n(.*?)^```/ms.exec(section)![1]!;
}

export const model = recipe('Microdata in views');

const hostile = `"><img src=x onerror=alert(1)></ScRiPt><!-- '&amp; {{7}} <%= 7 %> \${7} $& \u2028 😀`;

export const rows = {
  'a whole book': {
    id: 1,
    title: 'Emma',
    publishedOn: '1815-12-23',
    cover: 'https://shop.example/emma.png?a=1&b=2',
    authors: [{ name: 'Jane Austen' }, { name: 'A Lady' }],
    price: '7.10',
    currency: 'EUR',
  },
  'empty fields': { id: 2, title: 'Draft', publishedOn: null, authors: [{ name: '' }] },
  'hostile text': {
    id: 3,
    title: hostile,
    cover: `https://shop.example/'onerror='alert(1)`,
    authors: [{ name: hostile }],
    price: 0,
    currency: hostile,
  },
};

/** `files` are further modules, which the program imports by these names. */
export async function bundle(program: string, options: BuildOptions, files: Record<string, string> = {}) {
  const { outputFiles } = await build({
    stdin: { contents: program, loader: 'tsx', resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    alias: { 'entity-ld': resolve('src/index.ts') },
    plugins: [
      {
        name: 'files',
        setup(bundler) {
          bundler.onResolve({ filter: /^recipe:/ }, ({ path }) => ({ path, namespace: 'recipe' }));
          bundler.onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) => ({
            contents: files[path],
            resolveDir: '.',
          }));
        },
      },
    ],
    ...options,
  });
  return outputFiles![0]!.text;
}
