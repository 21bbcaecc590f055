import {
  hydrate,
  PublishError,
  renderMicrodata,
  toJsonLd,
  toJsonLdScript,
  toRecord,
  tryHydrate,
} from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { compileStrictly, make } from '../support/classes.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { Author } from '../support/shop.js';
import { entity, text } from './models.js';

const throughJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test('an entity survives toRecord, JSON and hydrate', () => {
  fc.assert(
    fc.property(
      entity,
      (value) => void expect(hydrate(value.constructor, throughJson(toRecord(value)))).toStrictEqual(value),
    ),
  );
});

test('JSON-LD and microdata state the same facts', async () => {
  await fc.assert(
    fc.asyncProperty(entity, async (value) => {
      expect(await microdataFacts(renderMicrodata(value))).toEqual(await jsonLdFacts(toJsonLd(value)));
    }),
  );
});

test.each([
  ['jsonld', toJsonLd],
  ['record', toRecord],
] as const)('each output satisfies its %s schema', (shape, write) => {
  fc.assert(
    fc.property(entity, (value) => {
      const accepts = compileStrictly(toJsonSchema(value.constructor, { shape }));
      expect(accepts(throughJson(write(value))), JSON.stringify(accepts.errors)).toBe(true);
    }),
  );
});

/** The record with one of its values, at any depth, replaced. */
function damaged(record: any, position: number, replacement: unknown) {
  const places: [any, string][] = [];
  JSON.stringify(record, function (key, value) {
    if (key !== '') places.push([this, key]);
    return value;
  });
  const [holder, key] = places[position % places.length]!;
  holder[key] = replacement;
  return record;
}

test('whatever the record schema accepts hydrates', () => {
  const replacement = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom('', '2023-02-30', '1987', 'Bakery', 'Restaurant', 'Item', 'yes', 1e300),
  );
  fc.assert(
    fc.property(
      entity,
      fc.array(fc.tuple(fc.nat(), replacement), { minLength: 30, maxLength: 30 }),
      (value, changes) => {
        const accepts = compileStrictly(toJsonSchema(value.constructor, { shape: 'record' }));
        const records = [
          toRecord(value),
          ...changes.map((change) => damaged(throughJson(toRecord(value)), ...change)),
        ];
        for (const record of records.filter((candidate) => accepts(candidate))) {
          expect(() => hydrate(value.constructor, record), JSON.stringify(record)).not.toThrow();
        }
      },
    ),
  );
});

test('any value gets a result or one of our own errors', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(entity, fc.nat(), anything, (value, position, replacement) => {
      const { issues } = tryHydrate(
        value.constructor,
        damaged(throughJson(toRecord(value)), position, replacement),
      );
      expect(issues.every(({ path, message }) => path.length > 0 && message.length > 0)).toBe(true);
      try {
        toJsonLd(make(value.constructor, { ...value, f0: replacement }));
      } catch (error) {
        expect(error).toBeInstanceOf(PublishError);
      }
    }),
  );
});

test('no text escapes its script or its attribute', () => {
  fc.assert(
    fc.property(text, (name) => {
      const author = make(Author, { name });
      const [script, scope, ...rest]: any[] = parseFragment(
        toJsonLdScript(author, { nonce: name }) + renderMicrodata(author),
      ).childNodes;
      expect(rest).toEqual([]);
      expect([JSON.parse(script.childNodes[0].value).name, script.attrs[1].value]).toEqual([name, name]);
      expect(scope.childNodes.map(({ attrs }: any) => attrs)).toEqual([
        [
          { name: 'itemprop', value: 'name' },
          { name: 'content', value: name },
        ],
      ]);
    }),
    { numRuns: 500 },
  );
});
