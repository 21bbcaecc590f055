import { hydrate, stringifyJsonLd, toJsonLd } from 'entity-ld';
import { Person } from 'entity-ld/schemas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { entityClass, make } from '../support/classes.js';
import { entity, text } from './models.js';
import { publishing, tableEntity } from './tables.js';

function expectSameBytes(input: object, options: object = {}) {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const expected = JSON.stringify(toJsonLd(input, options)).replace(/[<>&\u2028\u2029]/g, escape);
  expect(stringifyJsonLd(input, options)).toBe(expected);
}

const spelling = fc.record({
  booleans: fc.constantFrom('json', 'schema'),
  baseUrl: fc.constantFrom(undefined, 'https://a.example/'),
});

test('stringifyJsonLd gives the very bytes of the escaped JSON.stringify(toJsonLd(…))', () => {
  fc.assert(
    fc.property(fc.oneof(entity, tableEntity), publishing, spelling, (value, options, more) => {
      expectSameBytes(value, { ...options, ...more });
      expectSameBytes([value, value], options);
    }),
    { numRuns: 200 },
  );
});

const Member = entityClass('Member', 'Person', {
  id: { property: '@id' },
  name: { type: 'Text' },
  knows: { type: () => Member, many: true },
  spouse: {},
});

test('also for entities that share ids and refer to each other, and for any text', () => {
  const node = fc.record({
    id: fc.constantFrom(undefined, undefined, '#a', '#b', '#c"', '_:b0'),
    name: fc.option(fc.oneof(text, fc.string({ unit: 'binary' }), fc.constantFrom('\ud800', 'a\0'))),
    knows: fc.array(fc.nat(), { maxLength: 2 }),
    spouse: fc.constantFrom(
      null,
      new Person({ name: 'P' }),
      { '@id': '#a' },
      { '@type': [], '@id': '#d', name: 'N' },
      { '@type': [] },
      { '@list': ['a', 1] },
    ),
  });
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 5 }), (nodes) => {
      const members = nodes.map((values) => make<any>(Member, values));
      for (const member of members)
        member.knows = member.knows.map((n: number) => members[n % members.length]);
      expectSameBytes(members[0]);
      expectSameBytes(members);
    }),
    { numRuns: 500 },
  );
});

test('a Date is written as toISOString writes it, and read as Date reads it', () => {
  const Event = entityClass('Event', 'Event', { startDate: { type: Date } });
  const instant = fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(instant, (startDate) => {
      expect(toJsonLd(make(Event, { startDate })).startDate).toBe(startDate.toISOString());
      expect(hydrate<any>(Event, { startDate: startDate.toISOString() }).startDate).toEqual(startDate);
    }),
    { numRuns: 3000 },
  );
});
