import fc from 'fast-check';
import { Duration } from 'luxon';
import { describe, expect, test } from 'vitest';
import { localeOf } from '../../src/values/locale.js';
import { measuredIn, UNITS } from '../../src/values/measured.js';
import { currencyDigits, toMajorUnits, toMinorUnits } from '../../src/values/minor-units.js';
import { refusal } from './support.js';

describe('a number with a unit', () => {
  test.each<[any, any, number, string]>([
    ['milliseconds', 'duration', 343719, 'PT5M43.719S'],
    ['seconds', 'duration', 0, 'PT0S'],
    ['minutes', 'duration', 1500, 'PT25H'],
    ['hours', 'duration', 1.1, 'PT1H6M'],
    ['days', 'duration', 1.5, 'P1DT12H'],
    ['seconds', 'instant', 1710072000.5, '2024-03-10T12:00:00.500Z'],
    ['milliseconds', 'instant', -1, '1969-12-31T23:59:59.999Z'],
    ['days', 'instant', 19792, '2024-03-10'],
  ])('in %s, the %s %d is %s, and back', (unit, meaning, count, iso) => {
    const type = measuredIn(unit, meaning);
    expect([type.write!(count), type.read(iso), type.record!.write(count)]).toEqual([iso, count, count]);
    expect(iso).toMatch(new RegExp(type.schema.pattern as string));
  });

  test('Luxon finds the same length in what is written', () =>
    fc.assert(
      fc.property(fc.constantFrom(...UNITS), fc.nat(1e7), (unit, count) => {
        const type = measuredIn(unit, 'duration');
        const iso = type.write!(count) as string;
        expect(Duration.fromISO(iso).toMillis()).toBe(Duration.fromObject({ [unit]: count }).toMillis());
        expect(type.read(iso)).toBe(count);
      }),
      { seed: 1, numRuns: 1000 },
    ));

  const minutes = measuredIn('minutes', 'duration');
  test.each(['90', 90n, '01:30:00', { hours: 1, minutes: 30 }])('%o is 90 minutes', (raw) =>
    expect(minutes.read(raw)).toBe(90),
  );

  test('what has no such number is refused', () => {
    expect([minutes.is(-1), minutes.read(-1)]).toEqual([false, refusal('negative')]);
    expect(minutes.read('P1M')).toEqual(refusal('no fixed length'));
    expect(measuredIn('seconds', 'instant').read(1710072000000)).toEqual(refusal('is the `unit` right'));
  });
});

describe('minor units', () => {
  test.each(Object.entries({ EUR: 2, ' usd ': 2, JPY: 0, HUF: 2, IDR: 2, IQD: 3, KWD: 3, CLF: 4, ISK: 0 }))(
    '%s has %d digits',
    (code, digits) => expect(currencyDigits(code)).toBe(digits),
  );

  test.each(['EUT', '€', 'XAU', null])('%s is refused by name', (code) =>
    expect(currencyDigits(code)).toEqual(refusal(String(code))),
  );

  test.each<[number | bigint | string, number, string]>([
    [1999, 2, '19.99'],
    [-5, 2, '-0.05'],
    [0, 2, '0.00'],
    ['1200', 0, '1200'],
    [9007199254740993n, 3, '9007199254740.993'],
  ])('%o with %d digits is %s, and back', (minor, digits, major) => {
    expect(toMajorUnits(minor, digits)).toBe(major);
    expect(toMinorUnits(major, digits)).toBe(String(minor));
  });

  test('nothing is rounded', () => {
    expect(toMajorUnits(19.99, 2)).toEqual(refusal('fraction'));
    expect(toMinorUnits('19.999', 2)).toEqual(refusal('more than 2 decimals'));
  });

  test('a price is read as any decimal is', () => {
    expect([toMinorUnits(19.99, 2), toMinorUnits(' ', 2)]).toEqual(['1999', null]);
    expect(toMinorUnits('1.249', 2, localeOf('de') as any)).toBe('124900');
  });
});
