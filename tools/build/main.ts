/** Builds dist/: the library and its tools as ES modules, and the library again as CommonJS. */
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { bundleEsmOnly, useBundledCopies } from './esm-only.js';
import { writeRequireShims } from './require-shims.js';

function buildModules(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', 'dist/esm'], {
    stdio: 'inherit',
  });
  for (const file of globSync('dist/esm/tools/**/*.d.ts')) rmSync(file);
  for (const file of globSync('tools/**/*.{html,css,svg}')) cpSync(file, `dist/esm/${file}`);
  chmodSync('dist/esm/tools/cli/main.js', 0o755);
}

async function buildCommonJs(): Promise<void> {
  await bundleEsmOnly();
  await build({
    entryPoints: globSync('dist/esm/src/**/*.js'),
    outbase: 'dist/esm',
    outdir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    bundle: true,
    plugins: [useBundledCopies],
  });
  cpSync('dist/esm/src', 'dist/cjs/src', {
    recursive: true,
    filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
  });
  writeFileSync('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs' })}\n`);
}

rmSync('dist', { recursive: true, force: true });
buildModules();
await buildCommonJs();
writeRequireShims('.');
