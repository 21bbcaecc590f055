/** What package.json promises, and the sources that it follows from: dist/esm/x.js is built from x.ts. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

export type Format = 'esm' | 'cjs';

interface EntryPoint {
  readonly import: { readonly default: string };
  readonly 'module-sync': string;
}

interface Manifest {
  readonly exports: Record<string, string | EntryPoint>;
  readonly imports: Record<string, { readonly node: string }>;
  readonly bin: Record<string, string>;
  readonly dependencies: Record<string, string>;
  readonly peerDependencies: Record<string, string>;
}

export const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

/** A module's path without its extension, which is the same in the checkout and in each format's folder. */
export function moduleOf(built: string): string {
  return built.replace(/^\.\/dist\/(esm|cjs)\/|\.js$/g, '');
}

export const entryPoints = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'string'
    ? []
    : {
        name: path === '.' ? 'entity-ld' : posix.basename(path),
        module: moduleOf(target.import.default),
        requireShim: target['module-sync'],
      },
);

/** Every module that package.json names in a format. */
export function promisedModules(format: Format): string[] {
  return pathsIn([manifest.exports, manifest.imports, manifest.bin])
    .filter((path) => path.startsWith(`./dist/${format}/`) && path.endsWith('.js'))
    .map(moduleOf);
}

function pathsIn(targets: unknown): string[] {
  return typeof targets === 'string' ? [targets] : Object.values(targets as object).flatMap(pathsIn);
}

/** Matches these packages and every path into them. */
export function importsOf(packages: readonly string[]): RegExp {
  return new RegExp(`^(${packages.join('|').replaceAll('.', '\\.')})(/|$)`);
}

/** What users install with the package. Anything else that the sources import is copied into dist/. */
export const installedPackages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
