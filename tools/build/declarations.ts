import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { rolldown } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { entryPoints, importsOf, installedPackages } from './manifest.js';

/** One declaration file for each source, without what is `@internal`. The API report reads them too. */
export const DECLARATIONS = 'tools/build/generated/types';

export async function buildDeclarations(): Promise<void> {
  rmSync(DECLARATIONS, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', DECLARATIONS]);
  await using bundle = await rolldown({
    input: Object.fromEntries(entryPoints.map(({ module }) => [module, `${DECLARATIONS}/${module}.d.ts`])),
    external: importsOf(installedPackages),
    plugins: [dts({ dtsInput: true, tsconfig: false })],
    experimental: { attachDebugInfo: 'none' },
    checks: { pluginTimings: false },
  });
  for (const dir of ['dist/esm', 'dist/cjs'])
    await bundle.write({ dir, chunkFileNames: 'chunks/[name]-[hash].js', minifyInternalExports: false });
}
