import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { describe, test } from 'vitest';
import { Folder } from '../support/folders.js';
import {
  app,
  ENTRY_POINTS,
  FIRST_EXAMPLE,
  installed,
  OTHER_ENTRY_POINTS,
  tarball,
  tool,
  tsconfig,
  TSX,
} from './consumer.js';

const checkout = new Folder('.');

const reexports = (names: string[]) =>
  names.map((name, index) => `export * as entry${index} from '${name}';`).join('\n');

describe.concurrent('the declarations', () => {
  const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };

  test.for([
    ['typescript', { module: 'nodenext' }],
    ['typescript', BUNDLER],
    ['typescript-7', { module: 'nodenext' }],
  ] as const)('pass %s with %j and without skipLibCheck', async ([compiler, options], { expect }) => {
    const everything = reexports(ENTRY_POINTS);
    const folder = app.child({
      'tsconfig.json': tsconfig({ ...options, skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true }),
      'example.ts': FIRST_EXAMPLE,
      'others.ts': OTHER_ENTRY_POINTS,
      'everything.mts': everything,
      'everything.cts': everything,
    });
    expect(await folder.output('node', tool(`${compiler}/bin/tsc`))).toBe('');
  });

  // The types of RDF/JS bring Node's with them, in their latest version.
  test('pass TypeScript 5.2 with node10 and no global but URL, apart from entity-ld/rdf', async ({
    expect,
  }) => {
    const options = { module: 'commonjs', moduleResolution: 'node10', lib: ['es2022'], skipLibCheck: false };
    const names = ENTRY_POINTS.filter((name) => name !== 'entity-ld/rdf');
    const folder = app.child({
      'tsconfig.json': tsconfig({ ...options, skipDefaultLibCheck: true, noEmit: true }),
      'url.d.ts': 'declare class URL { href: string }',
      'main.ts': reexports(names),
    });
    expect(await folder.output('node', tool('typescript-5/bin/tsc'))).toBe('');
  });

  test('hold no any', ({ expect }) => {
    const files = globSync('dist/**/*.d.ts', { cwd: installed });
    const hasAny = (node: ts.Node): boolean =>
      node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, hasAny);
    const parse = (file: string) =>
      ts.createSourceFile(file, readFileSync(join(installed, file), 'utf8'), ts.ScriptTarget.Latest);
    expect(files).toContain('dist/esm/src/index.d.ts');
    expect(files.filter((file) => hasAny(parse(file)))).toEqual([]);
  });

  test('match the report in api/', async ({ expect }) => {
    const { code, stdout, stderr } = await checkout.run('node', TSX, 'tools/build/api-report.ts', '--check');
    expect(code, stdout + stderr).toBe(0);
  });
});

describe.concurrent('the tarball', () => {
  test('gives publint nothing to say', async ({ expect }) => {
    const { messages } = await publint({ pkgDir: installed, pack: false, strict: true });
    expect(messages).toEqual([]);
  });

  test('gives are-the-types-wrong nothing to say', async ({ expect }) => {
    const { code, stdout } = await checkout.run('npx', '--no', 'attw', tarball);
    expect(stdout).toContain('No problems found');
    expect(code).toBe(0);
  });
});
