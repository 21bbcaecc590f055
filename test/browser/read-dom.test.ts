import { readHtml } from 'entity-ld/html';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { launchChromium, openOffline } from '../support/chromium.js';
import { domReader, snapshot } from '../support/dom-reader.js';
import { block, PAGE_URL, scope } from '../support/pages.js';
import { tagSoup } from '../support/tag-soup.js';

const browser = await launchChromium();
const addReader = await domReader();
afterAll(() => browser.close());

async function evaluateOn(html: string, expression: string) {
  const page = await openOffline(browser, html, PAGE_URL);
  await addReader(page);
  return page.evaluate(expression).finally(() => page.close());
}

describe('readDom', () => {
  it("resolves against the document's own address, and sees what scripts have changed", async () => {
    const change = "document.querySelector('a').setAttribute('href', 'red')";
    const html = scope('Product', '<a itemprop=url href=blue>Mug</a>');
    expect(await evaluateOn(html, `${change}; readDom(document).items[0].url`)).toBe(
      'https://shop.example/mugs/red',
    );
  });

  it('reads one element, with the references, base and vocabulary around it', async () => {
    const html = `<base href=/b/><body vocab="https://schema.org/">${block({ '@type': 'WebSite' })}${scope('Event', '')}
      <main>${scope('Book', '', 'itemprop=about itemref=u')}<p typeof=Movie></p>${block({ '@type': 'Person' })}</main>
      <link id=u itemprop=url href=x><p typeof=Place>`;
    const items =
      "readDom(document.querySelector('main')).items.map((thing) => [...thing.types, ...thing.all('url')])";
    expect(await evaluateOn(html, items)).toEqual([
      ['Book', 'https://shop.example/b/x'],
      ['Movie'],
      ['Person'],
    ]);
  });

  it('reads an element that is in no document', async () => {
    const detached = "const e = document.querySelector('div'); e.remove(); readDom(e).items[0].name";
    expect(await evaluateOn(scope('Book', '<b itemprop=name>A</b>'), detached)).toBe('A');
  });

  it("takes extractValue's word, and the standard's where it has none", async () => {
    const html = `${scope('Product', '<img itemprop=image src=blank.gif data-src=mug.jpg><b itemprop=name>Mug</b>')}
      <p typeof="schema:Book"><b property="schema:name" data-src=B>x</b>`;
    const items = `readDom(document, { extractValue: (element) => element.dataset.src }).items
      .map((thing) => [...thing.all('image'), thing.name])`;
    expect(await evaluateOn(html, items)).toEqual([['mug.jpg', 'Mug'], ['B']]);
  });

  it('is not misled by elements named after members of the DOM', async () => {
    const names = [
      'attributes',
      'firstChild',
      'nextSibling',
      'parentNode',
      'nodeType',
      'URL',
      'documentElement',
    ];
    const inputs = names.map((name) => `<input name=${name}><img name=${name}>`).join('');
    const html = `<form itemscope><a itemprop=url href=u></a>${inputs}</form>`;
    expect(await evaluateOn(html, 'readDom(document).items[0].url')).toBe('https://shop.example/mugs/u');
  });
});

it("readHtml finds the same items in tag soup as readDom does in Chromium's tree", async () => {
  const pages = fc.sample(tagSoup(), { seed: 5, numRuns: 3000 });
  const read = `(html) => snapshot(readDom(new DOMParser().parseFromString(html, 'text/html'), { url: '${PAGE_URL}' }))`;
  const fromDom = (await evaluateOn('', `${JSON.stringify(pages)}.map(${read})`)) as string[];
  const different = pages.filter(
    (html, position) => snapshot(readHtml(html, { url: PAGE_URL })) !== fromDom[position],
  );
  expect(different.sort((a, b) => a.length - b.length)).toEqual([]);
});
