import { expect, it } from 'vitest';
import { firstItem, issueCodes, scope } from '../support/pages.js';

it.each([
  'page.html',
  './pages/my page',
  'C:\\site\\a.htm',
  'https://shop.example/?a=1',
  'shop.example/mug',
  'out/page\n',
])('warns that %j is no page', (text) => expect(issueCodes(text)).toEqual(['not-a-page']));

it.each(['', 'Not found.', '<p>page.html', 'See\npage.html'])(
  'takes %j for a page without markup',
  (text) => {
    expect(issueCodes(text)).toEqual([]);
  },
);

const named = (meta: string, name: Buffer) => {
  const [before, after] = (meta + scope('Product', '<b itemprop="name">*</b>')).split('*');
  return Buffer.concat([Buffer.from(before!), name, Buffer.from(after!)]);
};
const maotai = Buffer.from('c3a9cca8', 'hex');

it.each([
  '<meta charset="gbk">',
  '<meta charset="" http-equiv="Content-Type" content="text/html; charset=gbk">',
  '<meta charset=""><meta http-equiv="Content-Type" content="text/html; charset=gbk">',
])('believes %s over bytes that are valid UTF-8 by chance', (meta) => {
  expect([firstItem(named(meta, maotai)).name, issueCodes(named(meta, maotai))]).toEqual(['茅台', []]);
});

it.each(['中文', 'Café Müller', 'Привет'])(
  'overrules a claim of GBK on %s in UTF-8, which is valid GBK too',
  (name) => {
    const page = named('<meta charset="gbk">', Buffer.from(name));
    expect([firstItem(page).name, issueCodes(page)]).toEqual([name, ['encoding']]);
  },
);
