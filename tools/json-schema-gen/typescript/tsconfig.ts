import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { GenerationError } from '../errors.js';
import { isFile, shown } from '../paths.js';

/** A tsconfig.json, with all that it extends. */
export interface Project {
  readonly path: string;
  readonly options: TsConfigJson.CompilerOptions;
  readonly references: readonly string[];
  includes(this: void, file: string): boolean;
  /** The paths that `paths` and `baseUrl` give for an import. */
  aliasesOf(this: void, specifier: string): string[];
}

const projects = new Map<string, Project>();

export function projectAt(path: string): Project {
  let project = projects.get(path);
  if (!project) projects.set(path, (project = readProject(path)));
  return project;
}

/** The nearest project or, where that only refers to others, as Vite's and Nx's do, the one with the file. */
export function projectOf(file: string): Project | undefined {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const path = join(folder, 'tsconfig.json');
    if (isFile(path))
      return withReferences(projectAt(path)).find(({ includes }) => includes(file)) ?? projectAt(path);
    if (folder === dirname(folder)) return undefined;
  }
}

function withReferences(project: Project): Project[] {
  const found = new Set([project]);
  for (const { references } of found)
    for (const path of references.filter(isFile)) found.add(projectAt(path));
  return [...found];
}

function readProject(path: string): Project {
  try {
    const tsconfig = { path, config: parseTsconfig(path) };
    const matchFile = createFilesMatcher(tsconfig);
    const references = (tsconfig.config.references ?? []).map((other) => resolve(dirname(path), other.path));
    return {
      path,
      options: tsconfig.config.compilerOptions ?? {},
      references: references.map((other) => (other.endsWith('.json') ? other : join(other, 'tsconfig.json'))),
      includes: (file) => matchFile(file) !== undefined,
      aliasesOf: createPathsMatcher(tsconfig) ?? (() => []),
    };
  } catch (error) {
    throw new GenerationError(`${shown(path)} cannot be read: ${(error as Error).message}`);
  }
}
