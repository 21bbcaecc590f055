import { hydrate, renderMicrodata, stringifyJsonLd, toJsonLd, toRecord } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileStrictly } from '../support/classes.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { publishing, SECRET, tableEntity } from './tables.js';

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test('an instance and its row give the same JSON-LD', () => {
  fc.assert(
    fc.property(tableEntity, publishing, (entity, options) => {
      const as = entity.constructor;
      for (const row of [{ ...entity }, throughJson(toRecord(entity))])
        expect(toJsonLd(row, { ...options, as })).toEqual(toJsonLd(entity, options));
    }),
  );
});

test('JSON-LD and microdata state the same facts', async () => {
  await fc.assert(
    fc.asyncProperty(tableEntity, publishing, async (entity, options) => {
      expect(await microdataFacts(renderMicrodata(entity, options))).toEqual(
        await jsonLdFacts(toJsonLd(entity, options)),
      );
    }),
  );
});

test('each output satisfies its schema', () => {
  fc.assert(
    fc.property(tableEntity, publishing, (entity, options) => {
      const outputs = { jsonld: toJsonLd(entity, options), record: toRecord(entity) };
      for (const shape of ['jsonld', 'record'] as const) {
        const accepts = compileStrictly(toJsonSchema(entity.constructor, { shape, groups: options.groups }));
        expect(accepts(throughJson(outputs[shape])), JSON.stringify([outputs[shape], accepts.errors])).toBe(
          true,
        );
      }
    }),
  );
});

test('an entity survives toRecord, JSON and hydrate', () => {
  fc.assert(
    fc.property(tableEntity, (entity) => {
      expect(hydrate(entity.constructor, throughJson(toRecord(entity)))).toStrictEqual(entity);
    }),
  );
});

test('the value of an unpublished, excluded or unselected field appears in no output', () => {
  fc.assert(
    fc.property(tableEntity, publishing, (entity, options) => {
      const heard: unknown[] = [];
      const all = { ...options, onIssue: (issue: unknown) => heard.push(issue) };
      const asRow = { ...all, as: entity.constructor };
      const outputs = [toJsonLd, stringifyJsonLd, renderMicrodata].flatMap((write) => [
        write(entity, all),
        write({ ...entity }, asRow),
      ]);
      expect(JSON.stringify([outputs, heard])).not.toContain(SECRET);
    }),
  );
});
