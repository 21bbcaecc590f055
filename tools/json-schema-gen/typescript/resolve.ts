/** The imports that TypeScript and bundlers resolve, and Node does not. */
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile } from '../paths.js';
import type { Project } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.json'];

/** The file behind a relative import, or one that the project's `paths` or `baseUrl` cover. */
export function resolveSource(
  specifier: string,
  importer: string,
  project: Project | undefined,
): string | undefined {
  const isPath = /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
  const paths = isPath ? [resolve(dirname(importer), specifier)] : (project?.aliasesOf(specifier) ?? []);
  return paths.flatMap(candidatesFor).find((path) => !/\.d\.[cm]?ts$/.test(path) && isFile(path));
}

/** The sources that would compile to a JavaScript file: `book.ts` and `book.tsx` for `book.js`. */
export function typeScriptTwinsOf(path: string): string[] {
  if (/\.[cm]js$/.test(path)) return [path.replace(/js$/, 'ts')];
  return /\.jsx?$/.test(path) ? ['ts', 'tsx'].map((extension) => path.replace(/jsx?$/, extension)) : [];
}

function candidatesFor(path: string): string[] {
  const withExtensions = [path, join(path, 'index')].flatMap((stem) => EXTENSIONS.map((end) => stem + end));
  return [...typeScriptTwinsOf(path), path, ...withExtensions];
}
