/** Run in a child process with the name of a case. Prints the limit that refused it, or `done`. */
import {
  defineSchemaType,
  Graph,
  hydrate,
  hydrateAll,
  renderMicrodata,
  streamJsonLd,
  toJsonLd,
  toRecord,
  tryHydrate,
} from 'entity-ld';
import { fromJsonLd } from 'entity-ld/schemas';

class Node {
  id?: string;
  name?: string;
  knows?: Node[];
}
defineSchemaType(Node, {
  type: 'Person',
  props: { id: { property: '@id' }, name: {}, knows: { type: () => Node, many: true, prefix: 'knows_' } },
});

const node = (values: object) => Object.assign(new Node(), values);
const times = <T>(length: number, make: (n: number) => T) => Array.from({ length }, (_, n) => make(n));

function nest(depth: number, wrap: (inner: object, n: number) => object) {
  let inner = wrap({}, 0);
  for (let n = 1; n < depth; n++) inner = wrap(inner, n);
  return inner;
}

const deepEntity = () => nest(100_000, (inner, n) => node({ knows: n ? [inner] : [] }));
const doubling = (ids: boolean) =>
  nest(60, (inner, n) => node({ id: ids ? `#${n}` : undefined, knows: n ? [inner, inner] : [] }));
const chainedDocument = () => ({
  '@context': 'https://schema.org',
  '@graph': times(50_000, (n) => ({ '@type': 'Person', '@id': `#${n}`, knows: { '@id': `#${n + 1}` } })),
});

function convertEverywhere() {
  const LONG = 1_000_000;
  const texts = ['1', ' ', '1 ', '1,', '0', '.', 'a', '1:', '-', '[', '{', '"', '/', '1 h '].map((unit) =>
    unit.repeat(LONG / unit.length),
  );
  const types = [
    'URL',
    URL,
    'Number',
    'Integer',
    'Decimal',
    'Boolean',
    'Date',
    'DateTime',
    Date,
    'Time',
    'Duration',
    undefined,
  ];
  for (const type of types) {
    const Holder = defineSchemaType(class {}, {
      type: 'Offer',
      props: { availability: { ...(type && { type }), many: true } },
    } as any);
    for (const text of texts) {
      for (const start of ['', 'P', 'PT', '2024-03-10T10:00:00.', '{'])
        tryHydrate(Holder, { availability: `${start}${text}!` });
    }
  }
}

async function stream(rows: number) {
  function* cursor() {
    for (let n = 0; n < rows; n++) yield { id: `#${n}`, name: `Row ${n}`, knows: [{ id: `#friend-${n}` }] };
  }
  let pieces = 0;
  for await (const piece of streamJsonLd(cursor(), { as: Node })) pieces += Math.sign(piece.length);
  if (pieces !== rows + 1) throw new Error(`There were ${pieces} pieces.`);
}

export const CASES: Record<string, [outcome: string, action: () => unknown, heapMb?: number]> = {
  'a deep record': [
    'maxDepth',
    () =>
      hydrate(
        Node,
        nest(100_000, (inner) => ({ knows: [inner] })),
      ),
  ],
  'a deep JSON column': [
    'maxDepth',
    () => hydrate(Node, { knows: `${'[{"knows":'.repeat(3_000)}[]${'}]'.repeat(3_000)}` }),
  ],
  'a deep entity as JSON-LD': ['maxDepth', () => toJsonLd(deepEntity())],
  'a deep entity as microdata': ['maxDepth', () => renderMicrodata(deepEntity())],
  'a deep entity as a record': ['maxDepth', () => toRecord(deepEntity())],
  'a deep JSON-LD document': ['maxDepth', () => fromJsonLd(nest(100_000, (inner) => ({ knows: inner })))],
  'entities that double at each level': ['maxNodes', () => toJsonLd(doubling(false))],
  'the same as microdata': ['maxNodes', () => renderMicrodata(doubling(false))],
  'the same with ids': ['done', () => toJsonLd(doubling(true))],
  'the same as a record, and back': ['done', () => hydrate(Node, toRecord(doubling(false)))],
  'a long chain of references, read and written': [
    'done',
    () => toJsonLd(fromJsonLd(chainedDocument()).items),
  ],
  'a long chain of references, hydrated': ['done', () => fromJsonLd(chainedDocument()).findAll(Node)],
  '100,000 descriptions of one node': [
    'done',
    () => toJsonLd(new Graph(times(100_000, (n) => node({ id: '#a', name: `${n}` })))),
  ],
  '200,000 rows of one join': [
    'done',
    () =>
      hydrateAll(
        Node,
        times(200_000, (n) => ({ id: '#a', knows_name: `${n}` })),
        { groupBy: 'id' },
      ),
  ],
  'a record with 200,000 keys': [
    'done',
    () => hydrate(Node, Object.fromEntries(times(200_000, (n) => [`knows_${n}`, n]))),
  ],
  'text that would make a pattern backtrack': ['done', convertEverywhere],
  '1,000,000 rows through streamJsonLd': ['done', () => stream(1_000_000), 96],
};

const [, action] = CASES[process.env.HOSTILE_CASE ?? ''] ?? [];
try {
  if (action) console.log((await action(), 'done'));
} catch (error) {
  console.log(/The (\w+) option sets this limit/.exec(String(error))?.[1] ?? error);
}
