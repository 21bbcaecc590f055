import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { createService, type ServiceOptions } from '../../tools/inspector/service/server.js';
import { page as pageOf } from '../cli/site.js';
import { launchChromium } from '../support/chromium.js';
import { imaginaryNetwork, listen } from '../support/servers.js';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const course = { '@type': 'Course', name: 'Knöts', descripton: 'Ten knots.' };

/** Opens the inspector. The test fails if the page throws, breaks its policy or asks another origin for anything. */
async function open(options: ServiceOptions = { allowPrivate: true }) {
  const origin = await listen(createService(options));
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(30_000);
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on(
    'console',
    (message) => /Security Policy|Trusted/.test(message.text()) && faults.push(message.text()),
  );
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(origin);
  return page;
}

async function paste(page: Page, markup: string) {
  await page.getByLabel('Markup').fill(markup);
  await page.getByRole('button', { name: 'Inspect' }).click();
  await shows(page, '#status', 'error');
}

const shows = (page: Page, selector: string, hasText: string) =>
  page.locator(selector, { hasText }).first().waitFor();
const focusedText = (page: Page) => page.evaluate(() => document.activeElement!.textContent!);

async function tabTo(page: Page, text: string) {
  for (let presses = 0; presses < 60 && (await focusedText(page)) !== text; presses++)
    await page.keyboard.press('Tab');
  expect(await focusedText(page)).toBe(text);
}

describe('the inspector page', () => {
  it("shows the example's items, rich results, and issues under their lines", async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Try an example' }).click();
    await shows(page, '#output', 'Tern desk lamp');

    expect(await page.locator('#status').textContent()).toBe('2 items 2 errors 3 warnings');
    expect(await page.locator('#items .type').allTextContents()).toEqual([
      'Product',
      'Brand',
      'Offer',
      'BreadcrumbList',
      'ListItem',
    ]);
    expect(await page.locator('.result strong, .result .badge').allTextContents()).toEqual([
      ...['Product snippet', 'Eligible', 'Merchant listing', 'Not eligible', 'Breadcrumb', 'Eligible'],
    ]);
    expect(await page.locator('.row:has-text("colour") + .issue').textContent()).toContain(
      'Did you mean "color"?',
    );
    if (process.env.SCREENSHOT) {
      await page.mouse.move(0, 0);
      await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
    }
  });

  it('works by keyboard alone, through every output format', async () => {
    const page = await open();
    await page.locator('#markup:focus').waitFor();
    await page.keyboard.insertText(pageOf(course));
    await page.keyboard.press('Control+Enter');
    await shows(page, '#output', '"name": "Knöts"');

    await tabTo(page, 'Course JSON-LD ');
    await page.keyboard.press('Enter');
    expect(await page.locator('#items .leaf').first().isVisible()).toBe(false);
    await page.keyboard.press('Enter');
    await tabTo(page, 'line 6');
    await page.keyboard.press('Enter');
    expect(await focusedText(page)).toContain('"descripton"');

    await page.keyboard.press('Tab');
    for (const excerpt of ['name: Knöts', '/name> "Knöts"', '@prefix', '@prefix', '"type": "literal"']) {
      await Promise.all([page.waitForResponse(/extract/), page.keyboard.press('ArrowRight')]);
      await shows(page, '#output', excerpt);
    }
  });

  it('takes a chosen or dropped file in its own encoding', async () => {
    const page = await open();
    const buffer = Buffer.from(`<meta charset="windows-1252">${pageOf(course)}`, 'latin1');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByText('Open a file').click(),
    ]);
    await chooser.setFiles({ name: 'a.html', mimeType: 'text/html', buffer });
    await shows(page, '#output', 'Knöts');

    const dataTransfer = await page.evaluateHandle(
      (markup) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([markup], 'b.html'));
        return transfer;
      },
      pageOf({ '@type': 'FAQPage' }),
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await shows(page, '.result', 'Retired');
  });

  it('fetches an address', async () => {
    const site = await listen((_request, response) => response.end(pageOf({ ...course, image: 'a.png' })));
    const page = await open();
    await page.getByLabel('Or an address').fill(site);
    await page.keyboard.press('Enter');
    await shows(page, '#output', `${site}/a.png`);
    expect(await page.getByLabel('Markup').inputValue()).toContain('Knöts');
  });

  it('says why it failed, and shows no stale results', async () => {
    const page = await open({ network: imaginaryNetwork({ 'site.test': ['10.0.0.1'] }, () => {}).network });
    await paste(page, pageOf(course));
    await page.getByLabel('Or an address').fill('http://site.test/');
    await page.keyboard.press('Enter');
    await shows(page, '[role=alert]', '--allow-private');
    expect(await page.locator('#results').isVisible()).toBe(false);
  });

  it("shows a page's text only as text", async () => {
    const page = await open();
    const hostile = '<img src=x onerror=alert(1)>';
    await paste(
      page,
      JSON.stringify({
        '@type': ['Course', hostile],
        '@id': 'javascript:alert(1)',
        name: hostile,
        [hostile]: hostile,
      }),
    );
    for (const part of ['#items', '.row', '.issue', '.result', '#output']) await shows(page, part, hostile);
    expect(await page.locator('#results :is(img, a, script)').count()).toBe(0);
  });

  it('folds a long source around its issues, also within a minified line', async () => {
    const page = await open();
    const item = '<p itemscope itemtype="https://schema.org/Book"><b itemprop="auther">Ada</b></p>';
    const buffer = Buffer.from(`${'<br>\n'.repeat(5000)}${'<br>'.repeat(5000)}${item}`);
    await page.setInputFiles('#file', { name: 'long.html', mimeType: 'text/html', buffer });
    await shows(page, '#status', 'error');
    expect(await page.locator('.row').count()).toBe(3);
    expect(await page.locator('.row.error').textContent()).toMatch(/^5001….{0,200}itemprop="auther"/);
    await page.getByRole('button', { name: 'lines 1–4998' }).click();
    expect(await page.locator('.row').count()).toBeGreaterThan(200);
  });

  it('fits a phone without scrolling sideways', async () => {
    const page = await open();
    await page.setViewportSize({ width: 375, height: 700 });
    await paste(page, pageOf({ ...course, name: 'a'.repeat(300) }));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
