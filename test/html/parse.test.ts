import fc from 'fast-check';
import { parse, serializeOuter } from 'parse5';
import { expect, it } from 'vitest';
import { parseHtml } from '../../src/html/parser/parse.js';
import { endOfMarkup } from '../../src/html/parser/signs.js';
import { readTree } from '../../src/html/read-tree.js';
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

it('finds the same items in the sparse tree that ends with the markup as in the whole tree', () => {
  const tags = 'a b i p div form table td li select svg template script head body html'.split(' ');
  const tail = fc.array(
    fc.constantFrom(
      ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, 'word']),
      '<base href=/b/>',
      '<body lang=sv>',
    ),
  );
  const head = tagSoup(tags).map((html) => html.replace(/itemref|typeof|vocab|about|resource/g, 'x'));
  fc.assert(
    fc.property(fc.oneof(head, tagSoup(tags)), tail, (start, rest) => {
      const text = (start + rest.join('')).replaceAll('\r', '');
      const itemsUpTo = (end: number | undefined) =>
        readTree(parseHtml(text, {}, end), { url: 'https://a.example/' }).items;
      expect(itemsUpTo(endOfMarkup(text, ['jsonld', 'microdata', 'rdfa']))).toEqual(itemsUpTo(undefined));
    }),
    { seed: 5, numRuns: 3000 },
  );
});

it('drops the attributes that no reader uses, and keeps those around them', () => {
  const html = `<p class="a > b" id=x data-y="'"itemprop="n" style="" d=1 title='t'><img alt="cut off>`;
  expect(serializeOuter(parseHtml(html) as any)).toContain(
    '<p id="x" itemprop="n" d="1" title="t"></p></body>',
  );
});
