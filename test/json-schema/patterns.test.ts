import { isURL } from 'class-validator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { translated, urlPattern } from '../../src/json-schema/constraints/patterns.js';

const joined = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((chosen) => chosen.join(''));

test.each([
  {},
  { require_protocol: true },
  { require_tld: false },
  { require_host: false, protocols: ['file', 'git+ssh'] },
  { require_valid_protocol: false, allow_protocol_relative_urls: true },
])('the pattern for IsUrl(%j) takes every address that class-validator does', (options) => {
  const address = fc.tuple(
    fc.constantFrom('', 'http://', 'HTTPS://', 'http:', '//', 'file://', 'git+ssh://', 'x://'),
    fc.constantFrom('', 'a@', 'a:b@', 'a.b@'),
    fc.constantFrom('', 'shop.example', 'localhost', 'bü.example', '192.0.2.1', '[2001:db8::1]'),
    joined(['', ':80', '/', '?f[size]=m', '#', 'é', '"', '|', '%'], 3),
  );
  const valid = fc
    .sample(address, { numRuns: 3000, seed: 1 })
    .map((parts) => parts.join(''))
    .filter((text) => isURL(text, { ...options }));
  const pattern = new RegExp(urlPattern(options), 'u');
  expect(valid.length).toBeGreaterThan(100);
  expect(valid.filter((text) => !pattern.test(text))).toEqual([]);
});

test('a translated expression takes every text that the expression does', () => {
  const term = fc.tuple(
    fc.constantFrom(
      '.',
      'a',
      '\\S',
      '\\w',
      '[^a]',
      '😀',
      '[😀🤔]',
      '[\\uD800-\\uDBFF]',
      '[\\0-\\uFFFF]',
      '(?:.)',
      '(a|\\D)',
      '(?:a)',
      '\\p{L}',
    ),
    fc.constantFrom('', '', '+', '*', '?', '{2}', '{2,}', '{1,3}'),
  );
  const texts = fc.sample(joined(['a', 'b', '😀', '🤔'], 3), { numRuns: 40, seed: 1 });
  for (const terms of fc.sample(fc.array(term, { minLength: 1, maxLength: 4 }), { numRuns: 5000, seed: 1 })) {
    const source = `^${terms.flat().join('')}$`;
    const [original, pattern] = [new RegExp(source), new RegExp(translated(source).pattern ?? '', 'u')];
    const refused = texts.find((text) => original.test(text) && !pattern.test(text));
    if (refused) expect.unreachable(`${source} refuses ${refused}`);
  }
});

test.each([/^\S+@\S+$/, /^[^<>]*$/, /^.{1,80}$/, /^[a-z]{2}-\d{4}$/, /^😀/, /^.{2}$/u])(
  '%s stays as it is',
  (expression) => {
    expect(translated(expression)).toEqual({ pattern: expression.source, isLooser: false });
  },
);
