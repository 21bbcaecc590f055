import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build as esbuild, type BuildOptions } from 'esbuild';
import { build as vite, type InlineConfig } from 'vite';
import { afterAll, expect, it } from 'vitest';

const entry = resolve('test/class-transformer/app/main.ts');
const alias = { 'entity-ld': resolve('src/index.ts') };

// Inside node_modules, so that what a bundle leaves external is found.
mkdirSync('node_modules/.cache', { recursive: true });
const folder = mkdtempSync(resolve('node_modules/.cache/bundles-'));
afterAll(() => rmSync(folder, { recursive: true }));
let bundles = 0;

async function withEsbuild(options: BuildOptions) {
  const outfile = join(folder, `${bundles++}.${options.format === 'cjs' ? 'cjs' : 'mjs'}`);
  await esbuild({ entryPoints: [entry], bundle: true, format: 'esm', alias, outfile, ...options });
  return outfile;
}

async function withVite({ ssr }: Pick<InlineConfig, 'ssr'>) {
  const name = `${bundles++}.mjs`;
  await vite({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    ssr,
    build: {
      ssr: ssr !== undefined,
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { input: entry, output: { entryFileNames: name } },
    },
  });
  return join(folder, name);
}

async function run(...args: string[]) {
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

const expected = {
  document: {
    '@context': 'https://schema.org',
    '@type': 'Person',
    name: 'Ada',
    jobTitle: 'CTO',
    worksFor: { '@type': 'Organization', name: 'Engines' },
  },
  untouched: true,
};

it.each([
  [
    'Node loads class-transformer from an ES module',
    0,
    () => withEsbuild({ platform: 'node', packages: 'external' }),
  ],
  [
    'Node loads class-transformer from CommonJS',
    0,
    () => withEsbuild({ platform: 'node', packages: 'external', format: 'cjs' }),
  ],
  ['esbuild bundles for Node', 1, () => withEsbuild({ platform: 'node' })],
  ['esbuild bundles for browsers, minified', 2, () => withEsbuild({ platform: 'browser', minify: true })],
  [
    "esbuild takes the ES2015 build, as Angular's does",
    2,
    () => withEsbuild({ mainFields: ['es2015', 'module', 'main'] }),
  ],
  ['Vite bundles for browsers', 2, () => withVite({})],
  ['Vite bundles everything for a server', 2, () => withVite({ ssr: { noExternal: true } })],
  ['Vite bundles this library but not class-transformer', 0, () => withVite({ ssr: {} })],
])('the decorators are honoured when %s', async (_, storages, bundle) => {
  const file = await bundle();
  expect(readFileSync(file, 'utf8').match(/\._ancestorsMap ?=/g) ?? []).toHaveLength(storages);
  expect(await run(file)).toEqual(expected);
});

it('a bundle whose storage cannot be found fails with advice that works', async () => {
  const freeze = '--import=data:text/javascript,Object.freeze(Map.prototype)';
  await expect(run(freeze, await withEsbuild({ platform: 'browser' }))).rejects.toThrow(
    'Have the bundler resolve "class-transformer" to "class-transformer/cjs/index.js".',
  );
  const advised = await withEsbuild({
    platform: 'browser',
    plugins: [
      {
        name: 'advice',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^class-transformer$/ }, () => ({
            path: resolve('node_modules/class-transformer/cjs/index.js'),
          })),
      },
    ],
  });
  expect(await run(freeze, advised)).toEqual(expected);
});
