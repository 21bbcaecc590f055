/** Jest cannot require an ES module, so the CommonJS build carries its own copy of such dependencies. */
import { cpSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';

const FOLDER = 'dist/cjs/vendor';

/** What src/ imports, and the package that it comes from. Each package's own dependencies are listed too. */
const ESM_ONLY = new Map([
  ['parse5', 'parse5'],
  ['entities/decode', 'entities'],
  ['@exodus/bytes/encoding-browser.js', '@exodus/bytes'],
]);

export async function bundleEsmOnly(): Promise<void> {
  for (const [specifier, name] of ESM_ONLY) {
    await build({
      stdin: { contents: `export * from '${specifier}';`, resolveDir: '.' },
      outfile: `${FOLDER}/${name}/index.js`,
      bundle: true,
      format: 'cjs',
      // The variants for Node need its built-ins.
      platform: 'neutral',
      target: 'node20',
    });
    cpSync(`node_modules/${name}/LICENSE`, `${FOLDER}/${name}/LICENSE`);
  }
}

/** Leaves every import as it is, but for those of the copies. */
export const useBundledCopies: Plugin = {
  name: 'use-bundled-copies',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind, resolveDir }) => {
      if (kind === 'entry-point') return undefined;
      const name = ESM_ONLY.get(path);
      if (name === undefined) return { path, external: true };
      const toTop = relative(resolveDir, 'dist/esm').replaceAll(sep, '/');
      return { path: posix.join(toTop, 'vendor', name, 'index.js'), external: true };
    });
  },
};
