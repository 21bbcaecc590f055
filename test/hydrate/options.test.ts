import { Expose, plainToInstance, Transform, Type } from 'class-transformer';
import {
  hydrate,
  hydrateAll,
  ItemProp,
  SchemaType,
  standardSchema,
  toRecord,
  tryHydrate,
  tryHydrateAll,
} from 'entity-ld';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, read } from '../support/classes.js';

describe('tryHydrateAll', () => {
  const Row = entityClass('Row', 'Book', {
    id: { unpublished: true },
    numberOfPages: {},
    keywords: { many: true },
  });

  test('gives what was sound, and each issue under its row’s position', () => {
    const { values, issues } = tryHydrateAll(Row, new Set([{ id: 1 }, null, { id: 3, numberOfPages: 'x' }]));
    expect(values).toEqual([{ id: 1 }, { id: 3 }]);
    expect(issues.map(({ path }) => path)).toEqual([[1], [2, 'numberOfPages']]);
  });

  test('differs from hydrateAll, whose paths start with the entity’s position', () => {
    const rows = [{ id: 1 }, { id: 1 }, { id: 2, numberOfPages: 'x' }];
    expect(() => hydrateAll(Row, rows, { groupBy: 'id' })).toThrow('[1].numberOfPages');
  });

  test('folds a join without the rows that have no key', () => {
    const rows = [
      { id: 1, keywords: 'a' },
      { id: 1, keywords: 'b' },
      { id: null },
      { id: 2, numberOfPages: 'x' },
    ];
    const { values, issues } = tryHydrateAll(Row, rows, { groupBy: 'id' });
    expect(values).toEqual([{ id: 1, keywords: ['a', 'b'] }, { id: 2 }]);
    expect(issues.map(({ path }) => path)).toEqual([
      [2, 'id'],
      [3, 'numberOfPages'],
    ]);
  });
});

describe('locale', () => {
  test.each([
    ['Integer', '1.000', 'de', 1000],
    ['Decimal', '1.000', 'de', '1000'],
    ['Decimal', '7.10', 'de', '7.10'],
    ['Number', '1.249,50', 'de', 1249.5],
    ['Date', '03/04/2024', 'en-GB', '2024-04-03'],
    ['Date', '03/04/2024', 'en-US', '2024-03-04'],
    ['Text', '1.000', 'de', '1.000'],
  ])('reads %s from %j in %s', (type, raw, locale, value) => {
    expect(read({ type }, raw, { locale })).toEqual({ value });
    expect(read({ type, many: true }, [raw], { locale })).toEqual({ value: [value] });
  });

  test('that is no language tag is an issue that names it', () => {
    expect(() => hydrate(holderOf({}), {}, { locale: 'not a tag' })).toThrow('"not a tag"');
  });
});

test('a warning fails nothing, and is there for whoever asks', () => {
  const Holder = holderOf({ type: 'Integer', required: true });
  const row = { value: '1.000' };
  expect(tryHydrate(Holder, row)).toMatchObject({
    value: { value: 1 },
    issues: [{ severity: 'warning', path: ['value'] }],
  });
  expect([hydrate(Holder, row), ...hydrateAll(Holder, [row])]).toEqual([{ value: 1 }, { value: 1 }]);
  expect(standardSchema(Holder)['~standard'].validate(row)).toEqual({ value: { value: 1 } });
  for (const coerce of [true, false])
    expect(hydrate(holderOf({ type: 'URL', required: true }), { value: 'N/A' }, { coerce })).toEqual({
      value: null,
    });
});

describe('of two fields that read one column', () => {
  test.each([
    [
      { slug: { property: 'identifier', from: 'name', parse: (name: string) => name.toLowerCase() } },
      { name: 'Emma' },
    ],
    [{ year: { property: 'datePublished', from: 'name', type: 'Date' } }, { name: '2024-03-10T00:00:00Z' }],
  ])('toRecord writes the column’s own value', (other, row) => {
    for (const props of [
      { name: {}, ...other },
      { ...other, name: {} },
    ])
      expect(toRecord(hydrate(entityClass('Work', 'Book', props), row))).toEqual(row);
  });

  test('even if both parse it, until the application changes one', () => {
    const part = (n: number) => ({ from: 'full', parse: (full: string) => full.split(' ')[n] });
    const Member = entityClass('Member', 'Person', { givenName: part(0), familyName: part(1) });
    const member = hydrate<any>(Member, { full: 'Ada King' });
    expect(toRecord(member)).toEqual({ full: 'Ada King' });
    expect(toRecord(Object.assign(member, { familyName: 'Byron' }))).toEqual({
      givenName: 'Ada',
      familyName: 'Byron',
    });
  });
});

describe('@Transform does as in class-transformer', () => {
  @SchemaType('Product')
  class Lamp {
    @Transform(({ value }) => value || undefined) @ItemProp() color?: string = 'white';
    @Expose() @Transform(({ value }) => value?.trim()) @ItemProp() material?: string = 'brass';
    @Type(() => Boolean)
    @Transform(({ obj, key }) => obj[key] === 'ja')
    @ItemProp()
    isFamilyFriendly?: boolean;
  }

  test.each([{ color: '' }, { material: ' tin ' }, { isFamilyFriendly: 'ja' }, { isFamilyFriendly: 'nein' }])(
    'for %o',
    (row) => {
      expect(hydrate(Lamp, row)).toEqual(plainToInstance(Lamp, row));
    },
  );

  test('and finds obj[key] under a column’s other spelling', () => {
    expect(hydrate(Lamp, { is_family_friendly: 'ja' }).isFamilyFriendly).toBe(true);
  });
});

test('the message of a limit leads with its cause, and not with a path of hundreds of steps', () => {
  const Member = entityClass('Member', 'Person', { knows: { type: () => Member } });
  const chain = Array.from({ length: 300 }).reduce((knows) => ({ knows }), {});
  expect(() => hydrate(Member, chain)).toThrow(
    /^Cannot hydrate Member:\n {2}The input has more than 200 levels.{0,130}$/,
  );
});

test('blank text in a required field is a warning', () => {
  const { value, issues } = tryHydrate(holderOf({ type: 'Text', required: true }), { value: ' ' });
  expect([value, issues]).toMatchObject([{ value: ' ' }, [{ code: 'required', severity: 'warning' }]]);
});
