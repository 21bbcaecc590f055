import assert from 'node:assert/strict';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { hydrate, stringifyJsonLd } from 'entity-ld';
import { Book, bookRow, Product, productRecord } from './catalogue.js';
import {
  bookJsonLd,
  mapBook,
  mapProduct,
  productJsonLd,
  TransformerBook,
  TransformerProduct,
  zodBook,
  zodProduct,
} from './peers.js';
import { race } from './race.js';

const RECORDS = 5_000;

const many = <T>(make: (n: number) => T): T[] => Array.from({ length: RECORDS }, (_, n) => make(n));

/** The data alone: peers differ in classes and in whether they keep `@type`. */
function valuesOf(result: unknown): unknown {
  const json = typeof result === 'string' ? result : JSON.stringify(result);
  return JSON.parse(json, (key, value: unknown) => (key.startsWith('@') ? undefined : value));
}

/** Checks that all contestants give the same values, races them, and prints each one's time against ours. */
function compare(title: string, contestants: Record<string, (n: number) => unknown>): void {
  const entries = Object.entries(contestants);
  const ours = contestants['entity-ld']!;
  for (const [name, work] of entries) {
    for (let n = 0; n < RECORDS; n += 97) assert.deepEqual(valuesOf(work(n)), valuesOf(ours(n)), name);
  }
  // Results are kept for a while, so that no engine can skip making them.
  const kept = new Array<unknown>(16);
  const rounds = entries.map(([name, work]) => {
    const round = (): void => {
      for (let n = 0; n < RECORDS; n++) kept[n % kept.length] = work(n);
    };
    return [name, round] as const;
  });
  const times = race(Object.fromEntries(rounds));
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    const ratio = (time / times['entity-ld']!).toFixed(2);
    console.log(
      `  ${name.padEnd(20)}${((time * 1000) / RECORDS).toFixed(2).padStart(8)} µs${ratio.padStart(8)} × ours`,
    );
  }
}

export function benchHydrate(): void {
  const [rows, records] = [many(bookRow), many(productRecord)];
  compare('hydrate, flat row', {
    'entity-ld': (n) => hydrate(Book, rows[n]),
    'class-transformer': (n) => plainToInstance(TransformerBook, rows[n]),
    zod: (n) => zodBook.parse(rows[n]),
    'by hand': (n) => mapBook(rows[n]!),
  });
  compare('hydrate, nested product', {
    'entity-ld': (n) => hydrate(Product, records[n]),
    'class-transformer': (n) => plainToInstance(TransformerProduct, records[n]),
    zod: (n) => zodProduct.parse(records[n]),
    'by hand': (n) => mapProduct(records[n]!),
  });
}

export function benchStringify(): void {
  const [books, products] = [
    many((n) => hydrate(Book, bookRow(n))),
    many((n) => hydrate(Product, productRecord(n))),
  ];
  const theirBooks = many((n) => plainToInstance(TransformerBook, bookRow(n)));
  const theirProducts = many((n) => plainToInstance(TransformerProduct, productRecord(n)));
  compare('stringifyJsonLd, flat row', {
    'entity-ld': (n) => stringifyJsonLd(books[n]!),
    'class-transformer': (n) => JSON.stringify(instanceToPlain(theirBooks[n])),
    'by hand': (n) => JSON.stringify(bookJsonLd(books[n]!)),
  });
  compare('stringifyJsonLd, nested product', {
    'entity-ld': (n) => stringifyJsonLd(products[n]!),
    'class-transformer': (n) => JSON.stringify(instanceToPlain(theirProducts[n])),
    'by hand': (n) => JSON.stringify(productJsonLd(products[n]!)),
  });
}
