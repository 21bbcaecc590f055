import { modelOf, toJsonLd, tryHydrate } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { vocabulary } from 'entity-ld/schemas';
import { expect, test } from 'vitest';
import { compileStrictly } from '../support/classes.js';
import { schemaOrgExamples } from './corpora.js';
import * as classes from './example-classes.js';

const listOf = (value: unknown): any[] => [value ?? []].flat();

function documentOf(markup = '') {
  try {
    return JSON.parse(/<script[^>]*>([^]*?)<\/script>/.exec(markup)![1]!);
  } catch {
    return undefined;
  }
}

const examples = schemaOrgExamples().flatMap(({ id, jsonld }) => {
  const document = documentOf(jsonld);
  const type = document?.['@type'];
  const family = typeof type === 'string' ? [type, ...vocabulary.ancestorsOf(type)] : [];
  const Class = Object.values(classes).find(({ name }) => family.includes(name));
  return Class ? [{ id, document, Class, ...tryHydrate<object>(Class, document) }] : [];
});

/** An enumeration member has one published spelling. Any other value has to come back to the letter. */
const spellings = (value: unknown) =>
  typeof value === 'string'
    ? [value, `https://schema.org/${value.replace(/^http:\/\/schema\.org\//, '')}`]
    : [value];

/** An entity whose class maps nothing that its node says is not published. */
const isBlank = (entity: any) =>
  typeof entity === 'object' && Object.values(entity).every((value) => value === undefined);

/** Compares what the entity's class maps, and returns how many values that was. */
function expectUnchanged(entity: any, original: any, published: any): number {
  expect([published['@type'], published['@id']]).toEqual([
    original['@type'] ?? published['@type'],
    original['@id'],
  ]);
  let count = 0;
  for (const { name, path } of modelOf(entity.constructor).fields.filter(({ role }) => role === 'property')) {
    const [before, after] = [original, published].map((node) =>
      listOf(path.reduce((inner, key) => inner?.[key], node)),
    );
    if (listOf(entity[name]).length > 0 && listOf(entity[name]).every(isBlank)) before!.length = 0;
    expect(after, path.join('.')).toHaveLength(before!.length);
    before!.forEach((value, index) => {
      if (typeof value === 'object')
        count += expectUnchanged(listOf(entity[name])[index], value, after![index]);
      else expect((count++, spellings(value))).toContain(after![index]);
    });
  }
  return count;
}

const sound = examples.filter(({ issues }) => issues.length === 0);

test('schema.org’s examples hydrate, and every mapped value is published unchanged', () => {
  let values = 0;
  for (const { Class, document, value } of sound) {
    const published = toJsonLd(value!);
    values += expectUnchanged(value, document, published);
    expect(compileStrictly(toJsonSchema(Class))(published)).toBe(true);
  }
  console.log(
    `Hydrated ${sound.length} of ${examples.length} examples; ${values} mapped values came back unchanged.`,
  );
  expect(sound.length).toBeGreaterThanOrEqual(15);
  expect(new Set(sound.map(({ Class }) => Class)).size).toBe(Object.keys(classes).length);
});

test('the others each hold a value that their class rules out', () => {
  const refused = examples.flatMap(({ id, issues }) =>
    issues.map(({ path, code }) => `${id} ${path.join('.')}: ${code}`),
  );
  expect(refused).toEqual([
    // Its addresses lack their scheme, and would lead into the page's own site.
    'eg-0011 offers.offers.0.url: invalid-url',
    'eg-0011 offers.offers.1.url: invalid-url',
    // Both give a name in two languages, and the class has room for one.
    'eg-3697 name: too-many',
    'eg-0271 name: too-many',
  ]);
});
