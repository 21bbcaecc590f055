import { readdirSync, readFileSync } from 'node:fs';
import { hydrate, toJsonLd, toRecord } from 'entity-ld';
import { fromJsonLd } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../support/classes.js';
import { Author, Book, Company, Editor } from './model.js';

describe.each(readdirSync('test/stored').filter((file) => file.endsWith('.json')))(
  'what was stored in %s',
  (file) => {
    const { record, jsonld, authorSchemas } = JSON.parse(readFileSync(`test/stored/${file}`, 'utf8'));

    test('a record opens whole', () => {
      const book = hydrate(Book, record, { unknownKeys: 'error' });
      expect(book.authors!.map((author: any) => author.constructor)).toEqual([
        Author,
        Editor,
        Company,
        String,
      ]);
      expect([toRecord(book), toJsonLd(book)]).toEqual([record, jsonld]);
    });

    test('JSON-LD opens whole', () => {
      expect(toJsonLd(fromJsonLd(jsonld).items[0]!)).toEqual(jsonld);
    });

    test('a schema accepts what is written today', () => {
      const author = hydrate(Author, { iri: '#a', name: 'Ada' });
      expect(compileStrictly(authorSchemas.jsonld)(toJsonLd(author))).toBe(true);
      expect(compileStrictly(authorSchemas.record)(toRecord(author))).toBe(true);
    });
  },
);
