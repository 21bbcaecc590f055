/** Other people's validators for each target, and documents to try them on. */
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { toJsonSchema, toOpenApiComponents } from 'entity-ld/json-schema';
import fc from 'fast-check';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'] as const;
type Target = (typeof TARGETS)[number];

const OPENAPI_KEYWORDS = ['components', 'discriminator', 'example'];
const quick = { code: { optimize: false }, validateSchema: false, strictTypes: false };

/** Each refuses a keyword that its dialect lacks. OpenAPI 3.0 is draft 4 with `nullable`. */
const ajvs = {
  'draft-2020-12': new Ajv2020({ ...quick, strict: true, strictTypes: true, validateSchema: true }),
  'draft-07': new Ajv({ ...quick, validateSchema: true }),
  'openapi-3.0': new (Ajv04 as any)(quick).addVocabulary(OPENAPI_KEYWORDS),
  'openapi-3.1': new Ajv2020(quick).addVocabulary(OPENAPI_KEYWORDS),
};
for (const ajv of Object.values(ajvs)) addFormats.default(ajv);

export type Judge = (data: unknown) => boolean;

export function judgeOf(Class: any, target: Target, options = {}): Judge {
  return ajvs[target].compile(toJsonSchema(Class, { ...options, target }));
}

export function componentJudgeOf(Class: any, target: 'openapi-3.0' | 'openapi-3.1', options = {}): Judge {
  const components = toOpenApiComponents([Class], { ...options, target });
  return ajvs[target].compile({ components, allOf: [{ $ref: `#/components/schemas/${Class.name}` }] });
}

/** A document whose one route takes this schema. */
export function documentWith(target: Target, schema: object, components = {}) {
  const content = { 'application/json': { schema } };
  return {
    openapi: target === 'openapi-3.0' ? '3.0.3' : '3.1.0',
    info: { title: 'Shop', version: '1' },
    paths: { '/': { post: { requestBody: { content }, responses: { 204: { description: 'Stored' } } } } },
    components,
  };
}

const validator = new Validator();

/** What is wrong with an OpenAPI document, dangling references included. */
export async function faultsOf(document: object): Promise<unknown> {
  const { errors } = await validator.validate(structuredClone(document) as never);
  return errors;
}

const STRANGERS = [
  ...[
    null,
    true,
    false,
    0,
    1,
    7,
    -1,
    1.5,
    1e300,
    '',
    'a',
    'ax',
    '7',
    'two words',
    'true',
    'Ada',
    '/a',
    'https://a.example/b',
  ],
  ...[
    '2024',
    '2023-02-30',
    '2024-03-10T20:00',
    'PT1H',
    '09:30',
    'https://schema.org/InStock',
    'shop',
    'self',
  ],
  ...['Person', 'Patient', 'Bakery', 'Winery', 'Volcano', 'Author', 'Editor', ['Person', 'Bakery'], ['Book']],
  ...[[], ['a'], [7], ['a', 'Ada'], [null], [[]], {}, { '@id': '#a' }, { '@type': 'Person', name: 'Ada' }],
  ...[{ '@value': 'a', '@language': 'fi' }, { '@type': 'TextObject' }, { '@type': 'Bakery', name: 'B' }],
];

/** The documents, and variants in each of which one value at any depth is replaced, wrapped, removed or added. */
export function variantsOf(documents: readonly object[], numRuns: number): any[] {
  const change = fc.record({
    document: fc.constantFrom(...documents),
    position: fc.nat(),
    kind: fc.constantFrom('replace', 'replace', 'replace', 'wrap', 'remove', 'add'),
    key: fc.constantFrom('name', 'jobTitle', '@type', '@id', '@class', 'other'),
    value: fc.constantFrom<unknown>(...STRANGERS),
  });
  const variants = fc.sample(change, { numRuns, seed: 1 }).map(({ document, position, kind, key, value }) => {
    const copy = JSON.parse(JSON.stringify(document));
    const places: [any, string][] = [];
    JSON.stringify(copy, function (name, held) {
      if (name !== '') places.push([this, name]);
      return held;
    });
    const [holder, name] = places[position % places.length]!;
    if (kind === 'wrap') holder[name] = [holder[name]];
    else holder[kind === 'add' ? key : name] = kind === 'remove' ? undefined : value;
    return copy;
  });
  return [...documents, ...variants].map((document) => JSON.parse(JSON.stringify(document)));
}
