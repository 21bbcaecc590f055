import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { vocabulary } from 'entity-ld/schemas';
import { describe, test } from 'vitest';
import { app, FIRST_EXAMPLE, LEGACY, tool, tsconfig } from './consumer.js';

const COMMAND = join(app.path, 'node_modules/.bin/entity-ld');

describe.concurrent('the installed command', () => {
  test('extracts and checks a page', async ({ expect }) => {
    const folder = app.child({
      'page.html': '<p itemscope itemtype="https://schema.org/Person"><b itemprop="nmae">Ada',
    });
    expect(await folder.output(COMMAND, 'extract', 'page.html', '--format', 'yaml')).toContain('nmae: Ada');
    expect(await folder.run(COMMAND, 'check', 'page.html')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Did you mean "name"?'),
    });
  });

  test.for(['typescript-5', 'typescript', 'typescript-7'])(
    'writes the schemas of the code that %s compiles',
    async (compiler, { expect }) => {
      const folder = app.child({
        'package.json': { type: 'module' },
        'tsconfig.json': tsconfig({ ...LEGACY, rootDir: 'src', outDir: 'dist' }),
        'src/book.ts': FIRST_EXAMPLE,
        'src/shelf/types.ts': 'export type Position = number;',
        'src/shelf/slot.ts': `import { ItemProp, SchemaType } from 'entity-ld';
          import { Book } from '../book.js'; import type { Position } from './types.js';
          @SchemaType('ListItem') export class Slot { @ItemProp() position!: Position; @ItemProp() item!: Book }`,
      });
      mkdirSync(join(folder.path, 'node_modules'));
      symlinkSync(tool(compiler), join(folder.path, 'node_modules/typescript'), 'junction');

      await folder.output(COMMAND, 'schema', 'src', '--out', 'schemas');
      expect(folder.list('schemas')).toEqual(['Book.schema.json', 'shelf/Slot.schema.json']);
      expect(folder.json('schemas/shelf/Slot.schema.json').properties.position.type).toBe('integer');

      await folder.output('node', tool(`${compiler}/bin/tsc`));
      expect(await folder.run(COMMAND, 'schema', 'dist', '--out', 'schemas', '--check')).toMatchObject({
        code: 0,
      });
    },
  );

  test('writes a schema for every type of the vocabulary', async ({ expect }) => {
    const folder = app.child();
    await folder.output(COMMAND, 'schema', '--vocabulary', '--out', 'schemas');
    const types = ['Thing', ...vocabulary.descendantsOf('Thing')];
    expect(folder.list('schemas')).toEqual([...types, 'defs'].map((type) => `${type}.schema.json`).sort());
  });
});
