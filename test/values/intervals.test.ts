import { PGlite } from '@electric-sql/pglite';
import { describe, expect, test } from 'vitest';
import { read } from '../support/classes.js';
import { convert, issue } from './support.js';

const DURATION = { type: 'Duration' };

describe('intervals', () => {
  test('each style of PostgreSQL gives the same duration', async () => {
    const intervals = {
      '0': 'PT0S',
      '90 minutes': 'PT1H30M',
      '3 days': 'P3D',
      '3 days 4:05:06.5': 'P3DT4H5M6.5S',
      '1 year 2 months': 'P1Y2M',
      '1 year 2 months 3 days 4:05:06': 'P1Y2M3DT4H5M6S',
      '1 day -1 hour': 'PT23H',
      '2 days -90 minutes': 'P1DT22H30M',
      '-1 day +25:30:00': 'PT1H30M',
      '1 month 1 day -0.5 seconds': 'P1MT23H59M59.5S',
      '-90 minutes': undefined,
      '-3 days -4 hours': undefined,
      '-1 day +01:00:00': undefined,
      '-14 months': undefined,
    };
    const database = new PGlite();
    for (const style of ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601']) {
      await database.exec(`set intervalstyle = ${style}`);
      for (const [interval, iso] of Object.entries(intervals)) {
        const { text } = (await database.query<any>(`select interval '${interval}'::text as text`)).rows[0];
        const { value, reason } = convert('Duration', text);
        expect(value ?? reason, text).toBe(iso ?? 'a duration cannot be negative');
      }
    }
    await database.close();
  });

  test.each<[unknown, string]>([
    ['@ 1 hour 30 mins', 'PT1H30M'],
    ['3 4:05:06.5', 'P3DT4H5M6.5S'],
    ['1 day -01:00:00', 'PT23H'],
    [{ days: 1, hours: -1 }, 'PT23H'],
    ['2 weeks 1 day', 'P15D'],
  ])('%o is %s', (raw, value) => expect(read(DURATION, raw)).toEqual({ value }));

  test.each([
    '20-30',
    '1-2 hours',
    '1 - 2 hours',
    '30 min -20 min',
    '1 hour-30 min',
    '1 hour -45 min ago',
    '5',
    '@ ',
  ])('%o is an issue', (raw) => expect(read(DURATION, raw)).toEqual(issue('duration')));

  test('years and months of SQL are read with a warning, as they look like a range', () =>
    expect(convert('Duration', '5-10').warning.message).toMatch(/^"5-10" was read as "P5Y10M": .*range/));

  test('"0" is still a number where one may stand', () =>
    expect(read({ type: [Number, 'Duration'] }, '0')).toEqual({ value: 0 }));
});
