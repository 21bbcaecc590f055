import { expect } from 'vitest';
import { NAMED_TYPES } from '../../src/values/catalogue.js';
import { convertScalar } from '../../src/values/convert.js';
import { localeOf } from '../../src/values/locale.js';

export const ZONES = ['UTC', 'Asia/Tokyo', 'America/Los_Angeles'];
export const issue = (text: string | RegExp = '') => ({ issue: expect.stringMatching(text) });
export const refusal = (text: string | RegExp) => ({ reason: expect.stringMatching(text) });

/** What the conversion itself gives for one named type. */
export const convert = (type: keyof typeof NAMED_TYPES, raw: unknown, tag?: string): any =>
  convertScalar([NAMED_TYPES[type]], raw, undefined, tag === undefined ? undefined : (localeOf(tag) as any));
