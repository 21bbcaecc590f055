import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOUND = [
  `class $ { @ItemProp('author', { type: () => [Book, 'Text', BigInt, Date], fallback: () => Book }) a = '' }`,
  `@SchemaType(['Book', 'https://a.example/T'], { id: (a: { id: 1 }) => '#' + a.id }) class $ { @ItemProp() name = '' }`,
  `class $ { @ItemProp('offers.seller.name', { required: true }) a = ''; @ItemProp({ many: true }) image = [''] }`,
  `class $ { @ItemProp('query-input') a = ''; @ItemProp('http://purl.org/dc/terms/title') b = '' }`,
  `@SchemaType('Widget', { vocabulary: 'https://a.example/' }) class $ { @ItemProp('teeth', { strict: false }) a = 1 }`,
  `@SchemaType('Widget', { strict: false }) class $ { @ItemProp('name', { parse: (raw: string) => raw.trim() }) get a() { return 1 } }`,
  `defineSchemaType(Book, { type: 'Book', id: (book) => book.title, props: { title: { property: 'name' } } });`,
  `microdata(Book).item('offers').prop('title'); microdata(new Book()).items('authors')[0]!.prop('name');`,
];

const WRONG = [
  `@SchemaType('Persn') class $ {}`,
  `@SchemaType(['Book', 'Prodcut']) class $ {}`,
  `@SchemaType('Book', { unknownKey: 'copy' }) class $ {}`,
  `class $ { @ItemProp('nmae') a = '' }`,
  `class $ { @ItemProp('offers.pirce') a = '' }`,
  `class $ { @ItemProp('ofers.price') a = '' }`,
  `class $ { @ItemProp('name', { type: 'Txet' }) a = '' }`,
  `class $ { @ItemProp('availability', { map: { a: 'InStok' } }) a = '' }`,
  `defineSchemaType(Book, { type: 'Book', props: { title: { property: 'nmae' } } });`,
  `defineSchemaType(Book, { type: 'Book', props: { titel: {} } });`,
  `microdata(new Book()).prop('titel');`,
  `microdata(Book).item('authors').hidden('title');`,
];

function errorsByLine(experimentalDecorators: boolean): Map<number, string> {
  const file = resolve('test/decorators/sample.ts');
  const text = [
    ...[...SOUND, ...WRONG].map((line, index) => line.replace('$', `C${index}`)),
    `import { SchemaType, ItemProp, defineSchemaType, microdata } from 'entity-ld';`,
    `declare class Book { title: string; authors: ({ name: string } | string)[] }`,
  ].join('\n');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
    experimentalDecorators,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (resolve(name) === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return new Map(
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map((error) => [
        error.file!.getLineAndCharacterOfPosition(error.start!).line,
        ts.flattenDiagnosticMessageText(error.messageText, '\n'),
      ]),
  );
}

test.each([true, false])(
  'a misspelled name is a short compile error (experimentalDecorators: %s)',
  (legacy) => {
    const errors = errorsByLine(legacy);
    expect(SOUND.flatMap((_, line) => errors.get(line) ?? [])).toEqual([]);
    expect(WRONG.filter((_, line) => !errors.has(SOUND.length + line))).toEqual([]);
    expect([...errors.values()].filter((message) => message.length > 400)).toEqual([]);
  },
);
