import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

function chromiumPath(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = PROGRAMS.flatMap((program) => folders.map((folder) => join(folder, program)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('These tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.');
  return path;
}

/** A headless Chromium that resolves no name but loopback's. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  });
}

/**
 * Shows `html` as if it came from `url`, with no network and none of its scripts. `page.evaluate` still
 * works. The caller closes the page.
 */
export async function openOffline(
  browser: Browser,
  html: string,
  url = 'https://page.example/',
): Promise<Page> {
  const page = await browser.newPage({ javaScriptEnabled: false, offline: true });
  let served = false;
  await page.route('**/*', (route) => {
    if (served) return route.abort('aborted');
    served = true;
    return route.fulfill({ body: html, contentType: 'text/html; charset=utf-8' });
  });
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  return page;
}
