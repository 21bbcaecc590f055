import { readDom } from 'entity-ld/html';
import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { snapshot } from '../support/dom-reader.js';
import { block, PAGE_URL, read, scope } from '../support/pages.js';

const html = `${block({ '@type': 'Book', author: { '@id': '#ada' } })}
  ${scope('Person', '<h1 itemprop=name>Ada <i>L.</i></h1><img itemprop=image src=a.png data-src=b.png>', 'itemid="#ada"')}
  <p vocab="https://schema.org/" typeof=Place><a property=url href=here>Here</a></p>`;

it("reads jsdom's document as readHtml reads its text", () => {
  const page = readDom(new JSDOM(html, { url: PAGE_URL }).window.document);
  expect(page.items).toHaveLength(3);
  expect(snapshot(page)).toBe(snapshot(read(html)));
});

it('reads a fragment, and leaves addresses relative in a document that has none', () => {
  for (const source of [JSDOM.fragment(html), new JSDOM(html).window.document]) {
    expect(readDom(source).find('Person')?.first('image')).toBe('a.png');
  }
});

it('reads one element, with extractValue', () => {
  const card = new JSDOM(html).window.document.querySelector('div');
  const { items } = readDom(card, { extractValue: (element) => element.getAttribute('data-src') });
  expect(items).toMatchObject([{ name: 'Ada L.', image: 'b.png' }]);
});

it('refuses a document of more elements than maxNodes', () => {
  expect(() => readDom(new JSDOM(html).window.document, { maxNodes: 5 })).toThrow('maxNodes');
});
