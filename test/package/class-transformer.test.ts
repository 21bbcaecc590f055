/** Each bundler gives the application another build of class-transformer, and a missed @Exclude publishes private data. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build as esbuild, transformSync, type BuildOptions } from 'esbuild';
import { createServer, build as vite, type InlineConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import webpack, { type Configuration } from 'webpack';
import type { Folder } from '../support/folders.js';
import { ANGULAR, app, root, tarball } from './consumer.js';
import { install } from './install.js';

const source = readFileSync(new URL('class-transformer-app.ts', import.meta.url), 'utf8');
const compiled = (format: 'esm' | 'cjs') =>
  transformSync(source, {
    loader: 'ts',
    format,
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  }).code;

const project = () =>
  app.child({
    'app.mjs': compiled('esm'),
    'app.cjs': compiled('cjs'),
    'main.mjs': "import { outcome } from './app.mjs'; console.log(outcome);",
    'main.cjs': "console.log(require('./app.cjs').outcome);",
  });

/** Makes a program in the folder, and gives Node's arguments for it. */
type Bundler = (folder: Folder) => string[] | Promise<string[]>;

const withEsbuild =
  (options: BuildOptions): Bundler =>
  async ({ path }) => {
    const outfile = options.format === 'cjs' ? 'out.cjs' : 'out.mjs';
    await esbuild({
      absWorkingDir: path,
      entryPoints: ['main.mjs'],
      bundle: true,
      format: 'esm',
      outfile,
      ...options,
    });
    return [outfile];
  };

const withVite =
  (ssr?: InlineConfig['ssr']): Bundler =>
  async ({ path }) => {
    const rolldownOptions = { input: join(path, 'main.mjs'), output: { entryFileNames: 'out.mjs' } };
    await vite({
      root: path,
      configFile: false,
      logLevel: 'error',
      ssr,
      build: { ssr: !!ssr, rolldownOptions },
    });
    return ['dist/out.mjs'];
  };

const withWebpack =
  (options: Configuration): Bundler =>
  async ({ path }) => {
    const config = { context: path, entry: './main.mjs', output: { path, filename: 'out.cjs' }, ...options };
    const stats = await promisify<Configuration, webpack.Stats | undefined>(webpack)({
      mode: 'production',
      optimization: { minimize: false },
      performance: false,
      ...config,
    });
    expect(stats!.toString('errors-warnings')).not.toMatch(/error|warning/i);
    return ['out.cjs'];
  };

const resolvingTo = (path: string): BuildOptions => ({
  plugins: [
    {
      name: 'alias',
      setup: (build) => build.onResolve({ filter: /^(#|)class-transformer$/ }, () => ({ path })),
    },
  ],
});

async function outcomeOf(bundler: Bundler, ...flags: string[]) {
  const folder = project();
  return JSON.parse(await folder.output('node', ...flags, ...(await bundler(folder))));
}

const HONOURED = {
  document: {
    '@context': 'https://schema.org',
    '@type': 'Person',
    name: 'Ada',
    jobTitle: 'CTO',
    worksFor: { '@type': 'Organization', name: 'Engines' },
  },
  patched: false,
  restored: true,
};

test.for<[string, Bundler]>([
  ['Node imports', () => ['main.mjs']],
  ['Node requires', () => ['main.cjs']],
  ['Node requires the CommonJS build', () => ['--no-experimental-require-module', 'main.cjs']],
  ['Node runs with the condition of browsers', () => ['--conditions=browser', 'main.mjs']],
  ['esbuild bundles for Node', withEsbuild({ platform: 'node' })],
  ['esbuild bundles ES builds for Node', withEsbuild({ platform: 'node', mainFields: ['module', 'main'] })],
  [
    'esbuild bundles for Node with conditions of its own',
    withEsbuild({ platform: 'node', conditions: ['production'] }),
  ],
  [
    'esbuild bundles all but class-transformer',
    withEsbuild({ platform: 'node', external: ['class-transformer'] }),
  ],
  ['esbuild bundles for browsers, minified', withEsbuild({ platform: 'browser', minify: true })],
  ['esbuild bundles CommonJS for browsers', withEsbuild({ platform: 'browser', entryPoints: ['main.cjs'] })],
  ["esbuild has Angular's settings", withEsbuild(ANGULAR)],
  ["esbuild has Angular's settings for a server", withEsbuild({ ...ANGULAR, platform: 'node' })],
  ['Vite bundles for browsers', withVite()],
  ['Vite leaves packages to a server', withVite({})],
  ['Vite bundles everything for a server', withVite({ noExternal: true })],
  [
    'Vite bundles this library but not class-transformer',
    withVite({ noExternal: ['entity-ld'], external: ['class-transformer'] }),
  ],
  ['webpack bundles for browsers', withWebpack({ target: 'web' })],
  ['webpack bundles for Node', withWebpack({ target: 'node' })],
  [
    'webpack bundles all but class-transformer',
    withWebpack({ target: 'node', externals: /^class-transformer/, externalsType: 'commonjs' }),
  ],
])('the decorators are honoured, and no built-in is patched, when %s', async ([, bundler]) => {
  expect(await outcomeOf(bundler)).toEqual(HONOURED);
});

test("they are honoured when Vite's development server runs this library itself", async () => {
  const server = await createServer({
    root: project().path,
    configFile: false,
    server: { middlewareMode: true, ws: false, watch: null },
    ssr: { noExternal: ['entity-ld'] },
  });
  onTestFinished(() => server.close());
  expect(JSON.parse((await server.ssrLoadModule('/app.mjs')).outcome)).toEqual(HONOURED);
});

test('they are honoured in the server and client components of Next, under Turbopack', async () => {
  const dependencies = { 'entity-ld': `file:${tarball}`, next: '16', react: '19', 'react-dom': '19' };
  const component =
    "import { outcome } from '../../app.mjs'; export default function Page() { return <pre>{outcome}</pre>; }";
  const next = (await install(join(root, 'next'), dependencies)).write({
    'app.mjs': compiled('esm'),
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/server/page.jsx': component,
    'app/client/page.jsx': `'use client'; ${component}`,
  });
  await next.output('env', 'NEXT_TELEMETRY_DISABLED=1', 'node', 'node_modules/next/dist/bin/next', 'build');
  for (const page of ['server', 'client']) {
    const html = readFileSync(join(next.path, `.next/server/app/${page}.html`), 'utf8');
    expect(JSON.parse(/<pre>(.*?)<\/pre>/.exec(html)![1]!.replaceAll('&quot;', '"'))).toEqual(HONOURED);
  }
});

const withHiddenCopy: Bundler = (folder) => {
  cpSync(join(app.path, 'node_modules/class-transformer/esm5'), join(folder.path, 'copy'), {
    recursive: true,
  });
  return withEsbuild(resolvingTo(join(folder.path, 'copy/index.js')))(folder);
};

test('a copy that no import reaches is found as a last resort, by a patch that is undone', async () => {
  expect(await outcomeOf(withHiddenCopy)).toEqual({ ...HONOURED, patched: true });
});

test('a bundle whose storage cannot be found fails with advice that works', async () => {
  const freeze = '--import=data:text/javascript,Object.freeze(Map.prototype)';
  await expect(outcomeOf(withHiddenCopy, freeze)).rejects.toThrow(
    'Have the bundler resolve "class-transformer" to "class-transformer/cjs/index.js".',
  );
  const advised = withEsbuild(resolvingTo(join(app.path, 'node_modules/class-transformer/cjs/index.js')));
  expect(await outcomeOf(advised, freeze)).toEqual(HONOURED);
});
