import fc from 'fast-check';
import { parse, serializeOuter } from 'parse5';
import { expect, it } from 'vitest';
import { parseHtml } from '../../src/html/parse.js';
import { tagSoup } from '../support/tag-soup.js';

it("builds the same tree as parse5's own tokenizer, which takes one character at a time", () => {
  const tags = 'a b p div table td pre svg title textarea style script head template'.split(' ');
  const noise = fc.string({
    unit: fc.constantFrom(...'<>&"\'-!=/ \n\0a;', '😀', '\ud800', '<a b="', "<a b='", '<!--'),
  });
  const page = fc
    .tuple(tagSoup(tags), noise, tagSoup(tags))
    .map((parts) => parts.join('').replaceAll('\r', ''));
  fc.assert(
    fc.property(page, fc.constantFrom('', 'x'.repeat(65_500)), (html, padding) => {
      const text = padding + html;
      const plain = parse(text, { scriptingEnabled: false }).childNodes.find(
        (node) => node.nodeName === 'html',
      );
      expect(serializeOuter(parseHtml(text) as any)).toBe(serializeOuter(plain!));
    }),
    { seed: 5, numRuns: 400 },
  );
});
