import { hydrate, toJsonLd } from 'entity-ld';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { holderOf, inTimeZone, read } from '../support/classes.js';
import { issue, ZONES } from './support.js';

const prints = (text: string) => ({ toString: () => text });

describe('booleans', () => {
  test.each([
    false,
    'false',
    '0',
    0,
    0n,
    'f',
    'No',
    ' off ',
    Buffer.from([0]),
    'https://schema.org/False',
    'http://schema.org/False',
  ])('%o is false', (raw) => expect(read({ type: Boolean }, raw)).toEqual({ value: false }));
  test.each(['TRUE', 't', 'yes', 1, new Uint8Array([1]), 'schema:True'])('%o is true', (raw) =>
    expect(read({ type: 'Boolean' }, raw)).toEqual({ value: true }),
  );
  test.each(['perhaps', 2, {}, Buffer.from([0, 1]), Buffer.from([7])])(
    '%o is an issue, never truthy',
    (raw) => expect(read({ type: Boolean }, raw)).toEqual(issue('Expected a boolean')),
  );
});

describe('text', () => {
  test.each(['["a"]', '007', 'null', '', ' padded ', '{"a":1}'])('%j stays that text', (raw) =>
    expect(read({ type: String }, raw)).toEqual({ value: raw }),
  );
  test.each([
    [9007199254740993n, '9007199254740993'],
    [12.5, '12.5'],
    [{ '@value': 'Muki', '@language': 'fi' }, 'Muki'],
    [prints('7.10'), '7.10'],
    [{ toHexString: () => '5f1d' }, '5f1d'],
    [new URL('https://a.example/'), 'https://a.example/'],
  ])('%o becomes %j', (raw, value) => expect(read({ type: 'Text' }, raw)).toEqual({ value }));
  test.each([{}, true, new Date(), Buffer.from([0xff]), new Error('x'), 2 ** 60])('%o is an issue', (raw) =>
    expect(read({ type: 'Text' }, raw)).toEqual(issue('Expected text')),
  );
});

describe('numbers', () => {
  test.each([
    ['Number', ' 12.5 ', 12.5],
    ['Number', '', null],
    ['Number', '-1e3', -1000],
    ['Number', 12n, 12],
    ['Number', '3.3333333333333333', 10 / 3],
    ['Integer', '12.00', 12],
    ['Decimal', '7.10', '7.10'],
    ['Decimal', prints('7.10'), '7.10'],
    ['Decimal', 19.9, '19.9'],
    ['Decimal', 1.5e-7, '0.00000015'],
    ['Decimal', '+.5', '0.5'],
    ['Decimal', prints('1.2e+21'), '1200000000000000000000'],
    [BigInt, '9007199254740993', 9007199254740993n],
    [BigInt, 5, 5n],
  ])('%o reads %o as %o', (type, raw, value) => expect(read({ type }, raw)).toEqual({ value }));

  test.each([
    ['Number', '9007199254740993', 'loses digits'],
    ['Number', 9007199254740993n, 'loses digits'],
    [BigInt, 2 ** 60, 'loses digits'],
    ['Number', '12abc', 'Expected a number, but got "12abc"'],
    ['Number', '1,234', 'comma is ambiguous'],
    ['Decimal', '1,250', 'comma is ambiguous'],
    ['Number', NaN, 'got NaN'],
    ['Number', Infinity, 'got Infinity'],
    ['Number', '0x10', 'Expected a number'],
    ['Number', true, 'Expected a number'],
    ['Integer', 1.5, 'fraction'],
  ])('%o refuses %o', (type, raw, cause) => expect(read({ type }, raw)).toEqual(issue(cause)));
});

describe.each(ZONES)('dates in %s', (zone) => {
  const here = (options: object, raw: () => unknown) => inTimeZone(zone, () => read(options, raw()));
  const drivers = [
    () => new Date(2024, 2, 10),
    () => new Date('2024-03-10'),
    () => '2024-03-10',
    () => '2024-03-10 00:00:00',
  ];

  test('a DATE is the same day from every driver', () => {
    for (const raw of drivers) expect(here({ type: 'Date' }, raw)).toEqual({ value: '2024-03-10' });
  });

  test('a Date field that holds a day is equal, and published alike, from every driver', () => {
    const Holder = holderOf({ type: Date, dateOnly: true });
    for (const raw of drivers) {
      const entity = inTimeZone(zone, () => hydrate<any>(Holder, { value: raw() }));
      expect(entity.value).toEqual(new Date('2024-03-10'));
      expect(inTimeZone(zone, () => toJsonLd(Object.assign(entity, { value: raw() })).value)).toBe(
        '2024-03-10',
      );
    }
  });

  test.each(['1987', '2031-03', '2031-03-09T20:00', '2031-03-09T20:00:00+05:30', '2024-02-29'])(
    '%s is unchanged',
    (text) => {
      for (const type of ['Date', 'DateTime', ['Date', 'DateTime']])
        expect(here({ type }, () => text)).toEqual({ value: text });
    },
  );

  test.each([
    ['2024-03-10 12:00:00+00', '2024-03-10T12:00:00+00:00'],
    ['2024-03-10T12:00:00-0800', '2024-03-10T12:00:00-08:00'],
    ['/Date(1710072000000-0100)/', '2024-03-10T11:00:00-01:00'],
    ['/Date(1710072000000)/', '2024-03-10T12:00:00Z'],
    ['2024-03-10 12:00:00.123456 +05:30', '2024-03-10T12:00:00.123456+05:30'],
  ])('%s keeps its instant and offset', (raw, iso) => {
    expect(here({ type: 'DateTime' }, () => raw)).toEqual({ value: iso });
    expect(here({ type: Date }, () => raw)).toEqual({ value: new Date(iso) });
  });

  test('text without an offset becomes a Date in UTC', () => {
    expect(here({ type: Date }, () => '2024-03-10 12:00:00')).toEqual({
      value: new Date('2024-03-10T12:00Z'),
    });
  });
});

describe('dates', () => {
  test.each(['Date', 'DateTime', Date])('%o refuses what is no date', (type) => {
    for (const raw of [
      '2023-02-30',
      '1900-02-29',
      '0000-00-00',
      '2024-03-10T25:00',
      'soon',
      Infinity,
      new Date(NaN),
    ]) {
      expect(read({ type }, raw)).toEqual(issue());
    }
    expect(read({ type }, '03/04/2024')).toEqual(issue('day and month are ambiguous'));
    expect(read({ type }, 1710072000)).toEqual(issue('seconds or milliseconds'));
  });

  test('the pattern agrees with the calendar on every day of four centuries', () => {
    const Holder = holderOf({ type: 'Date', many: true });
    for (let year = 1800; year < 2200; year++) {
      const isLeap = new Date(Date.UTC(year, 1, 29)).getUTCMonth() === 1;
      expect('value' in read({ type: 'Date' }, `${year}-02-29`)).toBe(isLeap);
      const days = Array.from({ length: 365 }, (_, day) =>
        new Date(Date.UTC(year, 0, day + 1)).toISOString().slice(0, 10),
      );
      expect(hydrate<any>(Holder, { value: days }).value).toHaveLength(365);
    }
  });

  test('a Date is published as toISOString writes it', () => {
    const Holder = holderOf({ type: Date });
    for (const iso of [
      '0001-01-01T00:00:00.000Z',
      '1969-12-31T23:59:59.999Z',
      '2024-02-29T09:05:07.080Z',
      '9999-12-31T23:59:59.999Z',
    ]) {
      expect(toJsonLd(hydrate(Holder, { value: iso })).value).toBe(iso);
    }
  });

  test('a Date is read as the Date constructor reads it', () => {
    const Holder = holderOf({ type: Date });
    const instants = fc.date({
      min: new Date('0000-01-01'),
      max: new Date('9999-12-31'),
      noInvalidDate: true,
    });
    fc.assert(
      fc.property(instants, (date) => +hydrate<any>(Holder, { value: date.toISOString() }).value === +date),
      { seed: 1, numRuns: 5000 },
    );
  });

  test('a Date object does not invent a day', () =>
    expect(read({ type: Date }, '1987')).toEqual(issue('needs a day')));

  test('times are read from SQL', () => {
    expect(read({ type: 'Time' }, '9:30:00+02')).toEqual({ value: '09:30:00+02:00' });
    expect(read({ type: 'Time' }, '25:00')).toEqual(issue());
  });
});

describe('durations', () => {
  class Interval {
    toPostgres() {}
  }
  test.each([
    ['PT900S', 'PT900S'],
    ['P2W', 'P2W'],
    ['pt5m', 'PT5M'],
    ['PT0D1H0M', 'P0DT1H0M'],
    [Object.assign(new Interval(), { days: 1, hours: 1, minutes: 30 }), 'P1DT1H30M'],
    [new Interval(), 'PT0S'],
    [{ seconds: 1, milliseconds: 500 }, 'PT1.5S'],
    ['1 day 01:30:00', 'P1DT1H30M'],
    ['1 year 2 mons 3 days', 'P1Y2M3D'],
    ['838:59:59', 'PT838H59M59S'],
    ['1 hour, 15 min', 'PT1H15M'],
  ])('%o is %s', (raw, value) => expect(read({ type: 'Duration' }, raw)).toEqual({ value }));

  test.each(['a while', 'P', 'PT', 'PTH25MS', '01:30', '5 m', '-1 days', '20-30 minutes', 90, {}])(
    '%o is an issue, never zero',
    (raw) => expect(read({ type: 'Duration' }, raw)).toEqual(issue('duration')),
  );
});

describe('URLs', () => {
  test.each([
    [' a.png ', 'a.png'],
    ['/my cover.png', '/my%20cover.png'],
    [new URL('https://a.example'), 'https://a.example/'],
  ])('%o is %s', (raw, value) => expect(read({ type: 'URL' }, raw)).toEqual({ value }));

  test('prose is no address', () =>
    expect(read({ type: 'URL' }, 'not a url')).toEqual(issue('Expected a URL')));

  test('a URL object needs an absolute address', () => {
    expect(read({ type: URL }, 'https://a.example/x')).toEqual({ value: new URL('https://a.example/x') });
    expect(read({ type: URL }, '/x')).toEqual(issue('absolute URL'));
  });
});

describe('enumerations', () => {
  const spellings = ['SoldOut', 'http://schema.org/SoldOut', { '@id': 'schema:SoldOut' }];
  const availability = { property: 'availability' };

  test.each(spellings)('%o is one value', (raw) => {
    expect(read(availability, raw)).toEqual({ value: 'https://schema.org/SoldOut' });
    expect(read({ ...availability, map: { gone: 'SoldOut' } }, raw)).toEqual({ value: 'gone' });
  });

  test('a member of another enumeration is an issue', () => {
    expect(read(availability, 'Monday')).toEqual(issue('member of ItemAvailability'));
    expect(read(availability, 'Soldout')).toEqual(issue('nearest member is "SoldOut"'));
    expect(read({ ...availability, map: { gone: 'SoldOut' } }, 'toString')).toEqual(issue('one of "gone"'));
  });

  test('a delivery method may come from GoodRelations', () => {
    const ups = 'http://purl.org/goodrelations/v1#UPS';
    expect(read({ property: 'deliveryMethod' }, ups)).toEqual({ value: ups });
    expect(read(availability, ups)).toEqual(issue('member of ItemAvailability'));
  });

  test('a map keeps numbers and booleans as they are', () => {
    expect(read({ map: { 0: 'SoldOut', 1: 'InStock' } }, '1')).toEqual({ value: 1 });
    expect(read({ map: { true: 'InStock', false: 'SoldOut' } }, 0)).toEqual({ value: false });
  });

  test('a value mapped to null is kept and not published', () => {
    const entity = hydrate<any>(holderOf({ map: { draft: null } }), { value: 'draft' });
    expect([entity.value, toJsonLd(entity).value]).toEqual(['draft', undefined]);
  });
});

describe('unions of data types', () => {
  test('a value that is a member stays', () => {
    expect(read({ type: ['Number', 'Text'] }, '007')).toEqual({ value: '007' });
    expect(read({ type: ['Text', 'Number'] }, 7)).toEqual({ value: 7 });
  });

  test('a tie is an issue unless a fallback settles it', () => {
    expect(read({ type: [Number, Boolean] }, '1')).toEqual(issue('fits Boolean and Number equally'));
    expect(read({ type: [Number, Boolean], fallback: Number }, '1')).toEqual({ value: 1 });
    expect(read({ type: [Number, Boolean] }, '2')).toEqual({ value: 2 });
  });

  test('coerce: false converts nothing', () => {
    expect(read({ type: Number }, '1', { coerce: false })).toEqual(issue('Expected a number'));
    expect(read({ type: Number }, 1, { coerce: false })).toEqual({ value: 1 });
  });
});
