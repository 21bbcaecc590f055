import { afterAll, expect, it } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { bundle, recipe, rows } from '../support/view-recipes.js';

const browser = await launchChromium();
afterAll(() => browser.close());

const program = `
  import { hydrate, toJsonLd } from 'entity-ld';
  import { render } from 'lit';
  import { Book } from './book';
  import { bookPage } from './page';

  window.showAll = (rows) => rows.map((row) => {
    const book = hydrate(Book, row);
    render(bookPage(book), document.body);
    return { html: document.body.innerHTML, document: toJsonLd(book) };
  });`;

it('Lit’s directive sets attributes, changes them and takes them away', async () => {
  const page = await browser.newPage();
  await page.route('**/*', (route) => route.fulfill({ status: 204 }));
  await page.setContent('<!doctype html><body></body>');
  const files = { './attrs': recipe('frameworks/lit'), './page': recipe('frameworks/lit', 'A template') };
  await page.addScriptTag({ content: await bundle(program, { format: 'iife' }, files) });

  const pages = await page.evaluate((rows) => (window as any).showAll(rows), Object.values(rows));
  expect(pages).toHaveLength(3);
  for (const { html, document } of pages)
    expect(await microdataFacts(html)).toEqual(await jsonLdFacts(document));
});
