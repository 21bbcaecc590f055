import { readFileSync } from 'node:fs';
import { toJsonLd } from 'entity-ld';
import { readHtml } from 'entity-ld/html';
import { afterAll, expect, it } from 'vitest';
import { Recipe } from '../../examples/recipe.js';
import { snapshot } from '../support/dom-reader.js';
import { corpusJson, corpusPath, corpusText } from './corpora.js';

const pages: { file: string; url: string; title: string }[] = corpusJson('pages', 'index.json');

/** This page escapes its title twice. One decoding is all that can be right, and leaves the second. */
const ESCAPED_TWICE = 'food52.com.html';

const tally = { found: 0, ingredients: 0, instructions: 0 };
afterAll(() =>
  console.log(
    `The named Recipe is hydrated on ${tally.found} of ${pages.length} pages, ` +
      `${tally.ingredients} with ingredients and ${tally.instructions} with instructions.`,
  ),
);

it.each(pages)('$file gives its recipe', ({ file, url, title }) => {
  const page = readHtml(readFileSync(corpusPath('pages', file)), { url });
  const recipe = page.find(Recipe)!;
  expect(recipe).toBeInstanceOf(Recipe);
  if (file === ESCAPED_TWICE) expect(corpusText('pages', file)).toContain(title.replace('&', '&amp;amp;'));
  expect(recipe.title).toBe(file === ESCAPED_TWICE ? title.replace('&', '&amp;') : title);
  expect(JSON.stringify([toJsonLd(recipe), toJsonLd(page.items)])).not.toContain('[object Object]');
  tally.found++;
  tally.ingredients += Number(recipe.ingredients.length > 0);
  tally.instructions += Number(recipe.instructions.length > 0);
});

it.each(pages)('$file reads the same in UTF-16 with other line ends and upper-case tags', ({ file, url }) => {
  const html = corpusText('pages', file);
  const shouted = html.replace(
    /(<script[^]*?<\/script>)|<\/?[a-z]+(?=[\s>])/g,
    (tag, kept) => kept ?? tag.toUpperCase(),
  );
  const saved = Buffer.from(
    `\ufeff${shouted.replace(/^\ufeff/, '').replace(/\r\n?|\n/g, '\r\n')}`,
    'utf16le',
  );
  expect(snapshot(readHtml(saved, { url }))).toBe(snapshot(readHtml(html, { url })));
});
