import { Graph, streamJsonLd, stringifyJsonLd, toJsonLd, toJsonLdScript } from 'entity-ld';
import { fromJsonLd, Thing } from 'entity-ld/schemas';
import { expect, test } from 'vitest';
import { entityClass, make } from '../support/classes.js';
import { compareGraphs, expandJsonLd } from '../support/judges/jsonld.js';

const NS = 'https://parts.example/ns#';
const context = { gear: NS, '@base': 'https://parts.example/' };
const Gear = entityClass(
  'Gear',
  'Gear',
  {
    id: { property: '@id' },
    teeth: {},
    title: { property: 'https://schema.org/name' },
    drives: { type: () => Gear, many: true },
    drivenBy: { property: 'drives', reverse: true, type: () => Gear },
  },
  { vocabulary: NS },
);
const gear = make(Gear, {
  id: '/g/1',
  teeth: 12,
  title: NS,
  drives: [make(Gear, { teeth: 8 })],
  drivenBy: make(Gear, { teeth: 9 }),
});

test('prefixes shorten types and properties at every depth, and leave values alone', () => {
  expect(toJsonLd(gear, { context })).toEqual({
    '@context': ['https://schema.org', context],
    '@type': 'gear:Gear',
    '@id': '/g/1',
    'gear:teeth': 12,
    name: NS,
    'gear:drives': [{ '@type': 'gear:Gear', 'gear:teeth': 8 }],
    '@reverse': { 'gear:drives': { '@type': 'gear:Gear', 'gear:teeth': 9 } },
  });
  expect(toJsonLd(gear)).toMatchObject({ '@context': 'https://schema.org', [`${NS}teeth`]: 12 });
});

const awkward = new Thing({
  [`${NS}size`]: { '@value': '2', '@type': `${NS}Inch` },
  [`${NS}parts`]: { '@list': [gear] },
  [`${NS}//x`]: 1,
  [`${NS}sub/x`]: 2,
  [NS]: 3,
}).set('gear', 'custom', { custom: true });

test.each([[gear], [[gear]], [new Graph([gear])], [awkward]])(
  'jsonld.js expands both forms alike: case %#',
  async (input) => {
    const short = toJsonLd(input, { context: { ...context, sub: `${NS}sub/` } });
    const long = toJsonLd(input, { baseUrl: context['@base'] });
    expect(await compareGraphs(short, long)).toMatchObject({ isomorphic: true, lost: [], gained: [] });
    expect(JSON.stringify(await expandJsonLd(short))).toContain('https://parts.example/g/1');
  },
);

test('text, scripts and streams say the same, and it reads back', async () => {
  const document = toJsonLd([gear], { context });
  let streamed = '';
  for await (const piece of streamJsonLd([gear], { context })) streamed += piece;
  expect(JSON.parse(streamed)).toEqual(document);
  expect(JSON.parse(stringifyJsonLd([gear], { context }))).toEqual(document);
  expect(toJsonLdScript([gear], { context })).toContain(JSON.stringify(document));
  expect(fromJsonLd(streamed).find<any>(Gear).teeth).toBe(12);
});

test.each([
  [{ brand: NS }, '"brand" already has a meaning'],
  [{ urn: NS }, '"urn" already has a meaning'],
  [{ '@vocab': NS }, 'neither a prefix nor "@base"'],
  [{ gear: 'https://parts.example/ns' }, 'ends in "/", "#" or ":"'],
  [{ '@base': '/parts' }, 'must be an absolute IRI'],
  ['https://parts.example/context', 'an object of prefixes'],
])('a context that would change the meaning is refused: %j', (bad: any, message) => {
  expect(() => toJsonLd(gear, { context: bad })).toThrow(message);
});
