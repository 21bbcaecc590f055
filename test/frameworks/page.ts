/** The book that every application shows, and what must hold of its page. */
import { JSDOM } from 'jsdom';
import type { Browser } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';

export const SECRET = 'supplier-7f3a9c';

export const ROW = {
  id: 1,
  supplier: SECRET,
  title: '"></script><img src=x>',
  published_on: '2024-03-10',
  authors: [{ name: "<!-- O'Brien &amp; Sons" }, { name: 'A Lady' }],
  price: '7.10',
};

const DOCUMENT = {
  '@context': 'https://schema.org',
  '@type': ['Book', 'Product'],
  '@id': 'https://shop.example/books/1',
  name: ROW.title,
  datePublished: ROW.published_on,
  author: ROW.authors.map(({ name }) => ({ '@type': 'Person', name })),
  offers: { '@type': 'Offer', price: '7.10', priceCurrency: 'EUR' },
};

/** More than a day behind the server's, so that the two never agree on the date. */
const BROWSER_ZONE = 'Pacific/Pago_Pago';

/** Opens a page for the length of one test. The first of `responses` is its HTML. */
export async function open(browser: Browser, url: string) {
  const page = await browser.newPage({ timezoneId: BROWSER_ZONE });
  onTestFinished(() => page.close());
  const complaints: string[] = [];
  const responses: Promise<string>[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('response', (response) => responses.push(response.text()));
  page.on('console', (message) => {
    const isIcon = message.location().url.endsWith('/favicon.ico');
    if (['warning', 'error'].includes(message.type()) && !isIcon) complaints.push(message.text());
  });
  await page.goto(url, { waitUntil: 'networkidle', timeout: 120_000 });
  return { page, complaints, responses };
}

export async function expectSoundPage(html: string): Promise<void> {
  const { document } = new JSDOM(html).window;
  const scripts = document.querySelectorAll('script[type="application/ld+json"]');
  expect(Array.from(scripts, (script: any) => JSON.parse(script.textContent))).toEqual([DOCUMENT]);
  expect(await microdataFacts(html)).toEqual(await jsonLdFacts(DOCUMENT));
  expect(document.querySelector('h1').textContent).toBe(ROW.title);
  expect(document.querySelector('article').getAttribute('itemscope')).toBe('');
  expect(document.querySelector('img')).toBeNull();
}
