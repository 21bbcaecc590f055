/** The real compiler and language service, on source text that imports the library's own source. */
import { resolve } from 'node:path';
import ts from 'typescript';

const FILE = resolve('test/decorators/sample.ts');

/** Parsed files, shared by all projects so that the standard library is read once. */
const registry = ts.createDocumentRegistry();

export const DIALECTS = ['legacy', 'standard'] as const;

export function project(dialect: (typeof DIALECTS)[number], more: ts.CompilerOptions = {}) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve('.'));
  const paths = { 'entity-ld': [resolve('src/index.ts')], 'entity-ld/*': [resolve('src/*/index.ts')] };
  const settings = { ...options, paths, types: [], experimentalDecorators: dialect === 'legacy', ...more };
  let text = '';
  const read = (name: string) => (resolve(name) === FILE ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => settings,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [FILE],
      getScriptVersion: (name) => (resolve(name) === FILE ? `${dialect} ${text}` : ''),
      getScriptSnapshot: (name) =>
        read(name) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(name)!),
    },
    registry,
  );

  return {
    /** Each line's errors, as the compiler prints them. A `$` becomes a name of its own on each line. */
    errorsOf(lines: readonly string[], prelude: string): Map<string, string[]> {
      text = [prelude, ...lines.map((line, index) => line.replaceAll(/\$(?!\{)/g, `C${index}`))].join('\n');
      const errors = new Map([...lines, prelude].map((line) => [line, [] as string[]]));
      for (const error of [
        ...service.getSyntacticDiagnostics(FILE),
        ...service.getSemanticDiagnostics(FILE),
      ]) {
        const { line } = error.file!.getLineAndCharacterOfPosition(error.start!);
        errors
          .get(lines[line - prelude.split('\n').length] ?? prelude)!
          .push(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
      }
      return errors;
    },

    /** What an editor offers at the `‸`. */
    completionsIn(source: string): string[] {
      text = source.replace('‸', '');
      const found = service.getCompletionsAtPosition(FILE, source.indexOf('‸'), {});
      return found?.entries.map(({ name }) => name) ?? [];
    },
  };
}
