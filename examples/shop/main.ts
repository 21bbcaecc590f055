/** Rows in; a page and schema files out. Run it with `npm run demo`, or `npm run demo -- <folder>`. */
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { hydrate, hydrateAll } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { selectRows } from './database.js';
import * as entities from './entities.js';
import { priceOf, renderPage } from './page.js';

const here = dirname(fileURLToPath(import.meta.url));
const out = resolve(process.argv[2] ?? join(here, 'out'));

const { shopRow, bookRows } = await selectRows();
const shop = hydrate(entities.Shop, shopRow);
const books = hydrateAll(entities.Book, bookRows, { groupBy: 'id' });

console.log(`Selected ${bookRows.length} joined rows from PostgreSQL, and hydrated ${books.length} books:`);
for (const book of books) {
  const { title, authors, reviews } = book;
  const kinds = authors.map((author) => (typeof author === 'string' ? 'text' : author.constructor.name));
  console.log(
    `  ${title.padEnd(18)} ${priceOf(book).padEnd(13)} reviews: ${reviews.length}  authors: ${kinds.join(', ')}`,
  );
}

console.log('\nWrote a page with microdata and JSON-LD:');
write('index.html', renderPage(shop, books));
cpSync(join(here, 'public'), out, { recursive: true });

console.log('\nWrote the JSON Schema of each class:');
for (const [name, entity] of Object.entries(entities)) {
  write(
    `schemas/${name}.schema.json`,
    `${JSON.stringify(toJsonSchema(entity, { descriptions: true }), undefined, 2)}\n`,
  );
}

console.log(`\nOpen ${pathToFileURL(join(out, 'index.html')).href}`);

function write(name: string, content: string): void {
  const path = join(out, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  console.log(`  ${relative('.', path)}`);
}
