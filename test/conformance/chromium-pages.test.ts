import { readHtml } from 'entity-ld/html';
import { afterAll, expect, it } from 'vitest';
import { launchChromium, openOffline } from '../support/chromium.js';
import { domReader, snapshot } from '../support/dom-reader.js';
import { corpusJson, corpusText } from './corpora.js';

const pages: { file: string; url: string }[] = corpusJson('pages', 'index.json');
const browser = await launchChromium();
const addReader = await domReader();

let same = 0;
afterAll(async () => {
  await browser.close();
  console.log(`readHtml equals readDom in Chromium on ${same} of ${pages.length} pages.`);
});

it.each(pages)('$file gives the same items from its text as in Chromium', async ({ file, url }) => {
  const html = corpusText('pages', file);
  const page = await openOffline(browser, html, url);
  await addReader(page);
  const fromDom = await page.evaluate('snapshot(readDom(document))');
  await page.close();
  expect(snapshot(readHtml(html, { url }))).toBe(fromDom);
  same++;
});
