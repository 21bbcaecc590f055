import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { GenerationError } from '../errors.js';
import { isDependency, isFile, isInside, isTypeScript, shown } from '../paths.js';
import { resolveSource } from './resolve.js';
import { runTsc } from './tsc.js';
import { projectAt, projectOf, type Project } from './tsconfig.js';

export interface BuildSettings {
  /** The package.json of the user's TypeScript. */
  typescript: string;
  /** An empty folder that the build may fill. */
  folder: string;
  /** The first input. A file outside any project is compiled as this one is. */
  entry: string;
  /** The one tsconfig.json for all files, if the user names it. */
  tsconfig: string | undefined;
}

/**
 * A throwaway build of the user's sources, in real .mjs and .cjs files, so that Node treats them as it does
 * the user's own build. All its state is on disk, since Node resolves `import` and `require` in two threads.
 */
export class Build {
  readonly #modules: string;

  constructor(private readonly settings: BuildSettings) {
    this.#modules = join(settings.folder, 'modules');
  }

  /** Compiles sources ahead of their use, in one run of the compiler for each project. */
  compile(files: readonly string[]): void {
    const sources = files.filter((file) => this.#needsCompiling(file));
    for (const project of new Set(sources.map((file) => this.#projectOf(file)))) {
      this.#runTsc(sources.filter((file) => this.#projectOf(file) === project));
    }
  }

  /** The file that Node can run in place of this one. */
  runnable(file: string): string {
    if (this.sourceOf(file) || !this.#needsCompiling(file)) return file;
    const stem = under(this.#modules, file);
    return [`${stem}.mjs`, `${stem}.cjs`].find(isFile) ?? this.#writeModule(file, stem);
  }

  /** The reverse of `runnable`, for a file of this build. */
  sourceOf(file: string): string | undefined {
    if (!isInside(this.#modules, file)) return undefined;
    return join(parse(this.settings.entry).root, relative(this.#modules, file).slice(0, -'.mjs'.length));
  }

  /** The source that TypeScript would find for an import in one of the user's files. */
  resolve(specifier: string, importer: string): string | undefined {
    if (isDependency(importer) && !isTypeScript(importer)) return undefined;
    const source = resolveSource(specifier, importer, this.#projectOf(importer));
    return source && realpathSync(source);
  }

  #needsCompiling(file: string): boolean {
    if (isTypeScript(file)) return true;
    if (!/\.[cm]?jsx?$/.test(file) || isDependency(file)) return false;
    const project = this.#projectOf(file);
    return !!project?.options.allowJs && project.includes(file);
  }

  #projectOf(file: string): Project | undefined {
    const { tsconfig, entry } = this.settings;
    return tsconfig ? projectAt(tsconfig) : (projectOf(file) ?? projectOf(entry));
  }

  #outDirOf(source: string): string {
    const name = createHash('sha256').update(this.#projectOf(source)?.path ?? '');
    return join(this.settings.folder, name.digest('hex').slice(0, 16));
  }

  #runTsc(sources: string[]): string {
    return runTsc(
      this.settings.typescript,
      sources,
      this.#projectOf(sources[0]!),
      this.#outDirOf(sources[0]!),
    );
  }

  #writeModule(source: string, stem: string): string {
    const output = under(this.#outDirOf(source), source).replace(/[jt]sx?$/, 'js');
    const report = isFile(output) ? '' : this.#runTsc([source]);
    if (!isFile(output)) throw new GenerationError(`tsc did not compile ${shown(source)}.\n${report}`.trim());

    const code = readFileSync(output, 'utf8');
    const format = /\.m[jt]s$/.test(source) || !parsesAsCommonJs(code) ? 'mjs' : 'cjs';
    const placed = code.replace(/^(#!.*\n)?("use strict";)?/, (start) => start + ownAddress(source, format));
    mkdirSync(dirname(stem), { recursive: true });
    writeFileSync(`${stem}.${format}`, placed);
    return `${stem}.${format}`;
  }
}

function under(folder: string, file: string): string {
  return join(folder, file.slice(parse(file).root.length));
}

/** What a build emits depends on several options and on the compiler's version, so its syntax is the best guide. */
function parsesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}

/** A statement that lets a module find the files beside its source. */
function ownAddress(source: string, format: 'mjs' | 'cjs'): string {
  const [filename, folder, url] = [source, dirname(source), pathToFileURL(source)].map((text) =>
    JSON.stringify(text),
  );
  return format === 'mjs'
    ? `Object.assign(import.meta, { url: ${url}, filename: ${filename}, dirname: ${folder} });`
    : `__filename = ${filename}; __dirname = ${folder};`;
}
