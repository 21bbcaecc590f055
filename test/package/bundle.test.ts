import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import type { Files } from '../support/folders.js';
import { ALL_USED, app, FIRST_EXAMPLE, LEGACY, MADE, OTHER_ENTRY_POINTS, tsconfig } from './consumer.js';

const MAX_GZIPPED_BYTES = 60_000;

async function bundle(files: Files) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: app.child(files).path,
    entryPoints: ['main.ts'],
    bundle: true,
    minify: true,
    platform: 'browser',
    target: 'es2022',
    globalName: 'bundle',
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0]!.text, inputs: Object.keys(metafile.inputs) };
}

test('all of entity-ld is at most 60 kB in a browser, without Ajv, class-validator or an HTML parser', async () => {
  const { code, inputs } = await bundle({ 'main.ts': "export * from 'entity-ld';" });
  const bytes = gzipSync(code).length;
  console.log(
    `entity-ld, bundled by esbuild with its dependencies: ${(bytes / 1000).toFixed(1)} kB minified and gzipped`,
  );
  expect(bytes).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
  expect(
    inputs.filter((path) => /node_modules\/(ajv|class-validator\/|parse5)|src\/(html|schemas)\//.test(path)),
  ).toEqual([]);
});

test.for([
  ['legacy', LEGACY],
  ['standard', {}],
] as const)(
  'the first example with %s decorators, and every entry point, run in Chromium',
  async ([, options]) => {
    const { code } = await bundle({
      'tsconfig.json': tsconfig(options),
      'example.ts': FIRST_EXAMPLE,
      'others.ts': OTHER_ENTRY_POINTS,
      'main.ts': "export * from './example'; export * from './others';",
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.addScriptTag({ content: code });
    expect(errors).toEqual([]);
    expect(await page.evaluate('bundle.made')).toEqual(MADE);
    expect(await page.evaluate('bundle.useAll()')).toEqual(ALL_USED);
  },
);
