import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { hydrate, hydrateAll, toJsonLd, toRecord } from 'entity-ld';
import { toOpenApiComponents } from 'entity-ld/json-schema';
import openApiTypes, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { selectRows } from '../../examples/shop/database.js';
import { Book, Shop } from '../../examples/shop/entities.js';
import { Folder, temporaryFolder } from '../support/folders.js';
import { documentWith, faultsOf } from './judges.js';

test("the types that openapi-typescript makes take the demo's records and documents, and refuse others", async () => {
  const { shopRow, bookRows } = await selectRows();
  const [shop, books] = [hydrate(Shop, shopRow), hydrateAll(Book, bookRows, { groupBy: 'id' })];
  const files: Record<string, string> = {};
  for (const target of ['openapi-3.0', 'openapi-3.1'] as const) {
    for (const [shape, write] of [
      ['record', toRecord],
      ['jsonld', toJsonLd],
    ] as const) {
      const components = toOpenApiComponents([Book, Shop], { target, shape, descriptions: true });
      const document = documentWith(target, { $ref: '#/components/schemas/Book' }, components);
      expect(await faultsOf(document)).toBeUndefined();
      const [title, authors] = shape === 'record' ? ['title', 'authors'] : ['name', 'author'];
      files[`${target}-${shape}.ts`] = `${astToString(await openApiTypes(document as never))}
        const shop: components['schemas']['Shop'] = ${JSON.stringify(write(shop))};
        const books: components['schemas']['Book'][] = ${JSON.stringify(books.map((book) => write(book)))};
        // @ts-expect-error
        books[0].${title} = 7;
        // @ts-expect-error
        books[0].${authors} = [{ '@type': 'Volcano' }];`;
    }
  }
  const folder = new Folder(temporaryFolder('openapi')).write(files);
  try {
    const paths = Object.keys(files).map((name) => join(folder.path, name));
    const program = ts.createProgram(paths, {
      strict: true,
      lib: ['lib.es5.d.ts'],
      types: [],
      skipLibCheck: true,
    });
    const errors = ts.getPreEmitDiagnostics(program);
    expect(
      errors
        .map(
          ({ file, messageText }) =>
            `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
        )
        .join('\n'),
    ).toBe('');
  } finally {
    rmSync(folder.path, { recursive: true });
  }
});
