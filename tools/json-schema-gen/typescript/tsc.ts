/** Runs the user's own `tsc`. Its command line, unlike the compiler API, is the same in TypeScript 5, 6 and 7. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { GenerationError } from '../errors.js';
import type { Project } from './tsconfig.js';

/** Whatever the project's build does beside this, the command wants JavaScript for each file and nothing else. */
const EMIT_ONLY_JAVASCRIPT = {
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  declarationDir: null,
  isolatedDeclarations: null,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  sourceMap: false,
  inlineSourceMap: true,
  sourceRoot: null,
  mapRoot: null,
  emitBOM: false,
  skipLibCheck: true,
  types: [],
};

const WITHOUT_TSCONFIG = { target: 'es2022', module: 'nodenext', jsx: 'react-jsx' };

/** The codes of the parser's errors, as in `book.ts(3,9): error TS1005: ';' expected.` */
const SYNTAX_ERROR = /^.+\.[cm]?[jt]sx?\(\d+,\d+\): error TS(1[01]\d\d|143\d|17\d{3}):.*/gm;

/** After one of these the compiler goes on without the file's options. */
const CONFIG_ERROR = /^(.+\.json\(\d+,\d+\)): error TS(?:1[01]\d\d|5092): (.*)/m;

/** A file in another encoding has an error at every other byte. */
const LISTED_ERRORS = 10;

/**
 * Compiles files and all that they import. The output mirrors their absolute paths under `outDir`.
 * Type errors are the business of the user's build, and do not stop this one.
 * @param manifest The package.json of the TypeScript to use.
 * @returns What the compiler printed.
 */
export function runTsc(
  manifest: string,
  files: string[],
  project: Project | undefined,
  outDir: string,
): string {
  const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    version: string;
    bin: { tsc: string };
  };
  const skipsChecking = version.localeCompare('5.6', 'en', { numeric: true }) >= 0;
  const config = {
    extends: project?.path,
    compilerOptions: {
      ...(project ? runnableOptions(project) : WITHOUT_TSCONFIG),
      ...EMIT_ONLY_JAVASCRIPT,
      ...(skipsChecking && { noCheck: true }),
      rootDir: parse(files[0]!).root,
      outDir,
    },
    files: [...files, ...(project ? declarationFilesOf(project) : [])],
    include: [],
  };
  const configPath = `${outDir}.json`;
  mkdirSync(outDir, { recursive: true });
  writeFileSync(configPath, JSON.stringify(config));

  const args = [join(dirname(manifest), bin.tsc), '--project', configPath, '--pretty', 'false'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  const syntaxErrors = stdout.match(SYNTAX_ERROR);
  if (syntaxErrors) throw new GenerationError(firstOf(syntaxErrors));
  const [, place, cause] = CONFIG_ERROR.exec(stdout) ?? [];
  if (place)
    console.error(`warning: ${place}: ${cause} Options may be lost, and with them the fields' types.`);
  return stdout + stderr;
}

function firstOf(errors: readonly string[]): string {
  const rest = errors.length - LISTED_ERRORS;
  return [...errors.slice(0, LISTED_ERRORS), ...(rest > 0 ? [`And ${rest} more.`] : [])].join('\n');
}

/** Node runs neither JSX nor decorators, and `${configDir}` in `paths` would now mean another folder. */
function runnableOptions({ options: { target, module, jsx, paths }, aliasesOf }: Project): object {
  const keepsDecorators = target ? /^esnext$/i.test(target) : /^nodenext$/i.test(module ?? '');
  return {
    ...(keepsDecorators && { target: 'es2022' }),
    ...((jsx === 'preserve' || jsx === 'react-native') && { jsx: 'react-jsx' }),
    ...(paths && { paths: Object.fromEntries(Object.keys(paths).map((alias) => [alias, aliasesOf(alias)])) }),
  };
}

/** A global type, which no file imports, can still decide a field's `design:type`. */
function declarationFilesOf({ path, includes }: Project): string[] {
  const cwd = dirname(path);
  const files = globSync('**/*.d.{ts,mts,cts}', { cwd, ignore: ['**/node_modules/**'] });
  return files.map((file) => resolve(cwd, file)).filter(includes);
}
