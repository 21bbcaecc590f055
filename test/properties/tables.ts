/** Generates classes with the options for real tables, with entities and the options to publish them by. */
import { Exclude } from 'class-transformer';
import fc from 'fast-check';
import { entityClass, make } from '../support/classes.js';
import { SCALARS, text } from './models.js';

/** What a field holds that must appear in no output. */
export const SECRET = 'K3PT-BACK';

type Contents = [options: object, values: fc.Arbitrary<unknown>];

const Tag = entityClass('Tag', 'DefinedTerm', { name: { type: 'Text' }, key: { unpublished: true } });
const tag = fc.record({ name: fc.option(text), key: fc.constant(SECRET) }).map((values) => make(Tag, values));
const translations = fc.dictionary(fc.constantFrom('en', 'fi', 'pt-BR'), text, { noNullPrototype: true });

const CONTENTS: Contents[] = [
  ...SCALARS.filter((_, position) => position % 3 === 0),
  [{ unit: 'milliseconds', type: 'Duration' }, fc.nat()],
  [{ unit: 'minutes', type: 'Duration' }, fc.nat(9999)],
  [{ unit: 'seconds', type: 'DateTime' }, fc.nat()],
  [{ minorUnits: 2 }, fc.integer()],
  [{ minorUnits: 'currency', type: BigInt }, fc.bigInt()],
  [{ translated: true }, translations],
  [{ type: Tag }, tag],
  [{ type: Tag, through: 'tag' }, tag.map((far) => ({ note: SECRET, tag: far }))],
];

const PATHS = [
  'name',
  'about',
  ['award', 'keywords'],
  'offers.price',
  ['offers.sku', 'sku'],
  'offers.seller.name',
  'address[home].name',
  'address[work].name',
  'address[work].telephone',
  'step[].text',
  'step[].author.name',
];

const NODES = ['offers', 'offers.seller', 'address[home]', 'address[work]', 'step[]', 'step[].author'];

const field = fc.record({
  contents: fc.constantFrom(...CONTENTS),
  many: fc.boolean(),
  property: fc.constantFrom(...PATHS),
  audience: fc.constantFrom('all', 'all', 'all', 'detail', 'staff', 'unpublished', 'excluded'),
});

const plan = fc.record({
  fields: fc.array(field, { minLength: 1, maxLength: 6 }),
  hasKind: fc.boolean(),
  withConstants: fc.subarray(NODES),
  withId: fc.subarray(NODES.slice(0, 4)),
  withCondition: fc.subarray(NODES),
});

const isSecret = (audience: string) => audience !== 'all' && audience !== 'detail';
const AUDIENCES: any = {
  detail: { groups: ['detail'] },
  staff: { groups: ['staff'] },
  unpublished: { unpublished: true },
};

function classOf({ fields, hasKind, withConstants, withId, withCondition }: any) {
  const props = fields.map(({ contents: [options], many, property, audience }: any, n: number) => [
    `f${n}`,
    { ...(isSecret(audience) ? { type: 'Text' } : options), many, property, ...AUDIENCES[audience] },
  ]);
  const paths = fields.flatMap(({ property, audience }: any) =>
    /^(unp|exc)/.test(audience) ? [] : property,
  );
  const nodes = NODES.filter((node) => paths.some((path: string) => path.startsWith(`${node}.`)));
  const nested = nodes.map((node) => [
    node,
    {
      type: 'Thing',
      ...(withId.includes(node) && {
        id: (entity: any) => `https://a.example/${entity.key}/${NODES.indexOf(node)}`,
      }),
      ...(withCondition.includes(node) && { when: (entity: any, { odd }: any) => entity.key % 2 === odd }),
    },
  ]);
  const Class = entityClass(
    'Row',
    'Product',
    {
      ...Object.fromEntries(props),
      key: { unpublished: true, type: Number },
      currency: { unpublished: true, type: 'Text' },
      ...(hasKind && { kind: { property: '@type', map: { a: ['Product', 'Book'], b: 'Car', c: null } } }),
    },
    {
      strict: false,
      nested: Object.fromEntries(nested),
      constants: Object.fromEntries(
        nodes.filter((node) => withConstants.includes(node)).map((node) => [`${node}.description`, 'Fixed']),
      ),
    },
  );
  fields.forEach(
    ({ audience }: any, n: number) =>
      audience === 'excluded' && Exclude({ toPlainOnly: true })(Class.prototype, `f${n}`),
  );
  return Class;
}

export const publishing = fc.record({
  groups: fc.constantFrom(undefined, ['detail']),
  language: fc.constantFrom(undefined, 'fi', ['pt', 'en']),
  locals: fc.record({ odd: fc.constantFrom(0, 1) }),
});

/** An entity of a class that was generated with it. Under `[]` every field is a list. */
export const tableEntity = plan
  .map((given) => ({
    ...given,
    fields: given.fields.map((one) => ({ ...one, many: one.many || String(one.property).includes('[]') })),
  }))
  .chain((given) => {
    const Class = classOf(given);
    const values = given.fields.map(({ contents: [, one], many, audience }, n) => {
      const value = isSecret(audience) ? fc.constant(SECRET) : one;
      return [`f${n}`, fc.option(many ? fc.array(value, { maxLength: 3 }) : value)];
    });
    return fc
      .record({
        ...Object.fromEntries(values),
        key: fc.nat(9),
        currency: fc.constantFrom('EUR', 'JPY', 'KWD'),
        ...(given.hasKind && { kind: fc.constantFrom('a', 'b', 'c', null) }),
      })
      .map((entity) => make<any>(Class, entity));
  });
