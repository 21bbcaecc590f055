import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { ArrayContains, ArrayMaxSize, IsOptional, Max, MaxLength } from 'class-validator';
import { hydrate, ItemProp, SchemaType, toJsonLd, toRecord } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { Recipe } from 'entity-ld/schemas';
import { compileValidator } from 'entity-ld/validate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

@SchemaType('Person')
class Person {
  @MaxLength(5) @ItemProp({ required: true }) name!: string;
  @ItemProp({ type: 'Date' }) birthDate?: string;
  @ItemProp({ type: () => [Person, Company] }) sponsor?: unknown;
}

@SchemaType('Organization')
class Company {
  @ItemProp({ required: true }) legalName!: string;
  @ItemProp({ type: () => [Person, Company] }) sponsor?: unknown;
}

@SchemaType('Bakery')
class Bakery {
  @ItemProp({ required: true }) servesCuisine!: string;
}

@SchemaType('Book')
class Book {
  @ItemProp({ type: () => [Company, Bakery, Person, 'Text'], many: true }) author?: unknown;
  @ItemProp({ discriminator: { key: 'kind', members: { company: Company, person: Person } } })
  publisher?: unknown;
  @IsOptional() @Max(9) @ItemProp({ type: ['Number', 'Date'] }) version?: unknown;
  @IsOptional()
  @ArrayMaxSize(1)
  @ArrayContains(['a'])
  @ItemProp({ type: 'Text', many: true })
  keywords?: unknown;
}

const root = { '@context': 'https://schema.org', '@type': 'Book' };
const checks = { jsonld: compileValidator(Book), record: compileValidator(Book, { shape: 'record' }) };
const lines = (issues) => issues.map(({ code, path, message }) => `${path.join('.')} (${code}): ${message}`);

describe('a failed union reports only the intended member', () => {
  it.each([
    [
      { '@type': 'Person', name: 'Augusta' },
      ['author.0.name (invalid-value): Expected at most 5 characters, but got "Augusta".'],
    ],
    [
      { '@type': 'Person', legalName: 'A' },
      [
        'author.0.name (required): A value is required, but there is none.',
        'author.0.legalName (unknown-key): There is no property "legalName" here.',
      ],
    ],
    [
      { '@type': 'Person', name: 'Ada', birthdate: '1815' },
      ['author.0.birthdate (unknown-key): There is no property "birthdate" here. Did you mean "birthDate"?'],
    ],
    [
      { '@type': 'Bakery', legalName: 'A', servesCuisine: 'rye' },
      ['author.0.legalName (unknown-key): There is no property "legalName" here.'],
    ],
    [
      {
        '@type': 'NGO',
        legalName: 'A',
        sponsor: { '@type': 'Person', name: 'Ada', birthDate: '2023-02-30' },
      },
      [
        'author.0.sponsor.birthDate (invalid-value): Expected an ISO 8601 date and time, but got "2023-02-30".',
      ],
    ],
    [
      { '@type': 'Volcano', name: 'Etna' },
      [
        expect.stringMatching(
          /^author.0.@type \(wrong-type\): Expected "Bakery", "Organization" \(or one of \d+ more\), "Person" or "Patient", but got "Volcano".$/,
        ),
      ],
    ],
    [{ name: 'Ada' }, ['author.0.@type (required): A value is required, but there is none.']],
    [{ '@id': 7 }, ['author.0.@id (invalid-value): Expected text, but got 7.']],
    [7, ['author.0 (invalid-value): Expected an object or text, but got 7.']],
  ])('in JSON-LD: %j', (author, expected) => {
    expect(lines(checks.jsonld({ ...root, author: [author] }))).toEqual(expected);
  });

  it.each([
    [
      { author: [{ '@type': 'Person', name: 7 }] },
      ['author.0.name (invalid-value): Expected text, but got 7.'],
    ],
    [
      { publisher: { kind: 'person', legalName: 'A', name: 'Ada' } },
      ['publisher.legalName (unknown-key): There is no property "legalName" here.'],
    ],
    [
      { publisher: { kind: 'robot' } },
      ['publisher.kind (invalid-value): Expected "company" or "person", but got "robot".'],
    ],
    [{ version: 10 }, ['version (invalid-value): Expected a number <= 9, but got 10.']],
    [
      { keywords: ['b', 'c'] },
      [
        'keywords (invalid-value): Expected at most 1 value, but got a list of 2.',
        'keywords (invalid-value): Expected a list that holds "a", but got a list of 2.',
      ],
    ],
  ])('in a record: %j', (record, expected) => {
    expect(lines(checks.record(record))).toEqual(expected);
  });
});

describe('compileValidator', () => {
  it.each(['jsonld', 'record'] as const)('accepts exactly what Ajv accepts of the %s schema', (shape) => {
    const ajv = addFormats.default(new Ajv2020());
    const theirs = ajv.compile(toJsonSchema(Book, { shape }));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('Ada', 7, null, { '@id': '#a' }, { '@type': 'Person', name: 'Ada' }),
        fc.record(
          {
            '@type': fc.constantFrom('Person', 'NGO', 'Bakery', ['Person', 'NGO']),
            name: fc.constantFrom('Ada', 'Augusta'),
            legalName: fc.constant('A'),
            sponsor: tie('value'),
          },
          { requiredKeys: ['@type'] },
        ),
      ),
    }));
    const documents = fc
      .sample(value, { numRuns: 2000, seed: 1 })
      .map((author) => ({ ...(shape === 'jsonld' && root), author: [author] }));
    const verdicts = documents.map((document) => theirs(document));
    expect(new Set(verdicts).size).toBe(2);
    expect(documents.map((document) => checks[shape](document).length === 0)).toEqual(verdicts);
  });

  it("serves the vocabulary's classes", () => {
    const recipe = hydrate(Recipe, {
      name: 'Rye',
      cookTime: 'PT1H',
      author: { '@type': 'Person', name: 'Ada' },
    });
    expect(compileValidator(Recipe, { shape: 'record' })(toRecord(recipe))).toEqual([]);
    const check = compileValidator(Recipe);
    expect(check(toJsonLd(recipe))).toEqual([]);
    expect(check({ ...toJsonLd(recipe), cookTime: 'a while' })).toMatchObject([{ path: ['cookTime'] }]);
  });

  it('finds one fault at the end of a long chain of unions, and refuses deeper or cyclic data', () => {
    const chain = (length) =>
      Array.from({ length }).reduce((sponsor) => ({ '@type': 'Person', name: 'Ada', sponsor }), 7);
    expect(checks.jsonld({ ...root, author: [chain(199)] })).toMatchObject([{ path: { length: 201 } }]);
    expect(checks.jsonld({ ...root, author: [chain(100_000)] })).toMatchObject([{ code: 'limit' }]);
    const loop: any = { '@type': 'Person', name: 'Ada' };
    loop.sponsor = loop;
    expect(checks.record({ author: [loop] })).toMatchObject([{ code: 'limit' }]);
  });

  it('reports data that is no object, and checks changed data afresh', () => {
    expect(lines(checks.record(undefined))).toEqual([
      ' (invalid-value): Expected an object, but got undefined.',
    ]);
    const author = { '@type': 'Person', name: 'Augusta' };
    expect(checks.record({ author: [author] })).toHaveLength(1);
    author.name = 'Ada';
    expect(checks.record({ author: [author] })).toEqual([]);
  });
});
