import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { GenerationError } from './errors.js';
import { isFile, isInside } from './paths.js';
import { typeScriptTwinsOf } from './typescript/resolve.js';

export interface Sources {
  /** Absolute and sorted. */
  files: string[];
  /** The folder that the output folder mirrors. It depends on the inputs alone, not on what they match. */
  root: string;
}

const MODULE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const TEST = /\.(test|spec|e2e-spec|stories)\.\w+$/;
const SKIPPED_FOLDERS = ['**/node_modules/**', '**/__tests__/**', '**/__mocks__/**'];

/** The modules that a list of files, folders and globs stands for. A glob that starts with `!` leaves some out. */
export function findSources(inputs: readonly string[]): Sources {
  const exclusions = inputs.filter((input) => input.startsWith('!')).map((input) => input.slice(1));
  const excluded = new Set(exclusions.length > 0 ? search(exclusions, '.') : []);
  const found = inputs.filter((input) => !input.startsWith('!')).map(expand);
  const files = [...new Set(found.flatMap(({ files }) => files))]
    .filter((file) => !excluded.has(file))
    .sort();
  if (files.length === 0) throw new GenerationError(`${inputs.join(' ')} leaves no file to read.`);
  return { files, root: found.map(({ root }) => root).reduce(commonFolder) };
}

function expand(input: string): Sources {
  const path = resolve(input);
  if (!existsSync(path) && isDynamicPattern(input)) {
    const steps = input.split('/');
    const firstDynamic = steps.findIndex((_, last) => isDynamicPattern(steps.slice(0, last + 1).join('/')));
    return modulesOf(
      input,
      resolve(steps.slice(0, firstDynamic).join('/')),
      steps.slice(firstDynamic).join('/'),
    );
  }
  if (statSync(input).isDirectory()) return modulesOf(input, path, '**');
  if (MODULE.test(path) && !DECLARATIONS.test(path)) return { files: [path], root: dirname(path) };
  throw new GenerationError(`${input} is not a TypeScript or JavaScript module.`);
}

function modulesOf(input: string, root: string, pattern: string): Sources {
  const files = search([pattern], root).filter(
    (file) => MODULE.test(file) && !DECLARATIONS.test(file) && !TEST.test(file) && !isCompiledInPlace(file),
  );
  if (files.length === 0) throw new GenerationError(`${input} has no TypeScript or JavaScript module.`);
  return { files, root };
}

function search(patterns: string[], cwd: string): string[] {
  return globSync(patterns, { cwd, ignore: SKIPPED_FOLDERS }).map((file) => resolve(cwd, file));
}

function isCompiledInPlace(file: string): boolean {
  return typeScriptTwinsOf(file).some(isFile);
}

function commonFolder(first: string, second: string): string {
  let folder = first;
  while (!isInside(folder, second) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}
