import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';

const pathTo = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const [fixture, editing] = [pathTo('./static-types.ts'), pathTo('./editing.ts')];
const editedText = `import { Code, Movie } from 'entity-ld/schemas';
new Movie({ duration: 'PT2H' }).actors;
new Code();`;

const { config } = ts.readConfigFile(pathTo('../../tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathTo('../..'));
const service = ts.createLanguageService({
  getScriptFileNames: () => [fixture, editing],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === editing ? editedText : readFileSync(name, 'utf8')),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});
afterAll(() => service.dispose());

describe('the static types of the vocabulary classes', () => {
  it('accept what is right and refuse each marked mistake', () => {
    const faults = service.getSemanticDiagnostics(fixture).map(({ file, start, messageText }) => {
      const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
    expect(faults).toEqual([]);
  });

  it.each([
    ['Movie(', 'A movie.'],
    ['duration', 'The duration of the item'],
  ])("show schema.org's description over %s", (word, description) => {
    const hover = service.getQuickInfoAtPosition(editing, editedText.indexOf(word));
    expect(ts.displayPartsToString(hover?.documentation)).toContain(description);
  });

  it('strike out superseded types and properties', () => {
    const struck = service.getSuggestionDiagnostics(editing).filter((hint) => hint.reportsDeprecated);
    const words = struck.map(({ start, length }) => editedText.slice(start, start! + length!));
    expect(new Set(words)).toEqual(new Set(['Code', 'actors']));
  });
});
