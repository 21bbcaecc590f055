import { describe, expect, it } from 'vitest';
import { firstItem, issueCodes, read, scope } from '../support/pages.js';

const valueOf = (element: string) => firstItem(scope('Thing', element)).name;

describe('a Microdata value', () => {
  it.each([
    ['<meta itemprop=name content=" as is ">', ' as is '],
    ['<span itemprop=name content="8.00">eight</span>', '8.00'],
    ['<a itemprop=name href="../cups">x</a>', 'https://shop.example/cups'],
    ['<link itemprop=name href="https://a.example" content="A">', 'https://a.example'],
    ['<link itemprop=name content="A">', 'A'],
    ['<a itemprop=name>no address</a>', 'no address'],
    ['<img itemprop=name src="" content="m.png">', 'm.png'],
    ['<video itemprop=name src="/v.mp4"></video>', 'https://shop.example/v.mp4'],
    ['<object itemprop=name data="/o"></object>', 'https://shop.example/o'],
    ['<time itemprop=name datetime="2024-03-10">Sunday</time>', '2024-03-10'],
    ['<time itemprop=name> 2024 </time>', '2024'],
    ['<data itemprop=name value="007">Bond</data>', '007'],
    ['<meter itemprop=name value="4.5"></meter>', '4.5'],
    ['<b itemprop=name>un<i>broken</i> &amp;amp; <!-- no --> whole</b>', 'unbroken &amp; whole'],
  ])('of %s is %j', (element, value) => expect(valueOf(element)).toBe(value));

  it('keeps the words of blocks apart, and leaves out padding, styles and scripts', () => {
    const inside = '\n  <style>p{}</style><p>Stir.</p><p>Bake<br>well.</p><script>ad()</script>\n';
    expect(valueOf(`<div itemprop=name>${inside}</div>`)).toBe('Stir. Bake well.');
  });

  it('is trimmed and resolved against the first <base>, wherever that stands', () => {
    const html = `${scope('Thing', '<link itemprop=image href=" m.png ">')}<base href="/a/"><base href="/b/">`;
    expect(firstItem(html).image).toBe('https://shop.example/a/m.png');
  });

  it('stays relative when the page has no address, and resolves against a file', () => {
    const html = scope('Thing', '<img itemprop=image src="m.png">');
    expect(firstItem(html, { url: undefined }).image).toBe('m.png');
    expect(firstItem(html, { url: new URL('file:///site/a.html') }).image).toBe('file:///site/m.png');
  });

  it("has a language only where its own element states one, not the whole page's", () => {
    const names = '<b itemprop=name>Mug</b><b itemprop=name lang=fi>Muki</b>';
    expect(firstItem(`<html lang=en>${scope('Thing', names)}`).name).toEqual([
      'Mug',
      { '@value': 'Muki', '@language': 'fi' },
    ]);
  });
});

describe('a Microdata item', () => {
  it('has its types, its id and its syntax', () => {
    const thing = firstItem(
      '<p itemscope itemid="#b" itemtype="http://schema.org/Book https://schema.org/Product">',
    );
    expect([thing.types, thing['@id'], thing.syntax]).toEqual([
      ['Book', 'Product'],
      'https://shop.example/mugs/blue#b',
      'microdata',
    ]);
  });

  it('splits several names and keeps repeated properties in document order', () => {
    const html = `<b id=early itemprop=genre>a</b>${scope('Book', '<b itemprop="genre keywords genre">b</b>', 'itemref="late early"')}<b id=late itemprop=genre>c</b>`;
    expect(firstItem(html)).toMatchObject({ genre: ['a', 'b', 'c'], keywords: 'b' });
  });

  it("does not take a nested item's properties, and finds a nested item that is no property", () => {
    const page = read(scope('Book', scope('Person', '<b itemprop=name>Ada</b>')));
    expect(page.items.map((thing) => [thing.types, thing.first('name')])).toEqual([
      [['Book'], undefined],
      [['Person'], 'Ada'],
    ]);
  });

  it('is found when it has an itemprop but no owner', () => {
    const author = scope('Person', '', 'id=a itemprop=author');
    const page = read(author + scope('Recipe', '', 'itemprop=mainEntity itemref=a'));
    expect(page.items.map(({ types }) => types)).toEqual([['Recipe']]);
    expect(page.find('Recipe')?.first('author')).toBe(page.find('Person'));
  });

  it('reads itemprop-reverse, and refuses it for text', () => {
    const html = scope(
      'Person',
      `${scope('Book', '', 'itemprop-reverse=author')}<b itemprop-reverse=about>x</b>`,
    );
    expect(firstItem(html)['@reverse'].author.types).toEqual(['Book']);
    expect(issueCodes(html)).toEqual(['invalid-reverse']);
  });

  it('is read from <noscript> and <select>, and not from <template>, comments or scripts', () => {
    const item = scope('Book', '');
    const wrappers = ['noscript', 'select', 'template', 'script', 'textarea'];
    const counts = wrappers.map((tag) => read(`<body><${tag}>${item}</${tag}>`).items.length);
    expect(counts).toEqual([1, 1, 0, 0, 0]);
    expect(read(`<!-- ${item} -->`).items).toEqual([]);
  });

  it('needs itemscope; an itemtype alone gives text and a warning', () => {
    const html = scope('Book', '<b itemprop=author itemtype="https://schema.org/Person">Ada</b>');
    expect([firstItem(html).author, issueCodes(html)]).toEqual(['Ada', ['missing-itemscope']]);
  });

  it('warns once of the properties that an early end tag leaves outside', () => {
    expect(read(scope('Book', '</div>\n<b itemprop=name>A</b><b itemprop=isbn>1</b>')).issues).toMatchObject([
      { code: 'stray-itemprop', line: 2, column: 1, message: expect.stringContaining('1 more') },
    ]);
  });

  it('ends where a browser ends its element', () => {
    const html = '<ul><li itemscope><b itemprop=name>a</b><li itemscope><p itemprop=name>b<p>not b</ul>';
    expect(read(html).items.map((thing) => thing.first('name'))).toEqual(['a', 'b']);
  });

  it.each(['schema.org/Recipe', 'https://schema.org/Recipe/', 'http://schema.org/recipe'])(
    'is recognised under the type %s, with a warning',
    (type) => {
      const page = read(`<p itemscope itemtype="${type}"><b itemprop=name>Soup</b>`);
      expect(page.find('Recipe')?.first('name')).toBe('Soup');
      expect(page.issues[0]).toMatchObject({ severity: 'warning', line: 1, column: 1 });
    },
  );
});

describe('itemref', () => {
  it('follows a chain, and shares one item between its owners', () => {
    const page = read(`${scope('Book', '', 'itemref=a').repeat(2)}
      ${scope('Person', '', 'id=a itemprop=author itemref=n')}<p id=n><b itemprop=name>Ada</b></p>`);
    const [one, other] = page.items as any[];
    expect(one.author.name).toBe('Ada');
    expect(other.author).toBe(one.author);
  });

  it('takes a property once, however many ways lead to it', () => {
    const html = scope('Book', '<p id=a><b id=b itemprop=name>x</b></p>', 'itemref="a b a"');
    expect(firstItem(html).name).toBe('x');
  });

  it('ends a loop with an issue at its place, and keeps the rest', () => {
    const page = read(`${scope('Person', '<b itemprop=name>A</b>', 'id=a itemprop=knows itemref=b')}
  ${scope('Person', '<b itemprop=name>B</b>', 'id=b itemprop=knows itemref=a')}`);
    expect(page.findAll('Person').map((person) => person.first('name'))).toEqual(['A', 'B']);
    expect(page.issues).toMatchObject([{ code: 'itemref-loop', severity: 'error', line: 1, column: 1 }]);
  });

  it('warns of an id that no element has', () => {
    expect(read(`\r\n\r\n  ${scope('Book', '', 'itemref=gone')}`).issues).toMatchObject([
      { code: 'missing-itemref', line: 3, column: 3, message: expect.stringContaining('"gone"') },
    ]);
  });
});

it.each([
  [
    '<video itemprop="url"><source><source src="a.mp4" type="video/mp4">No video</video>',
    'https://shop.example/mugs/a.mp4',
  ],
  ['<audio itemprop="url" src="a.ogg"><source src="b.ogg"></audio>', 'https://shop.example/mugs/a.ogg'],
  ['<video itemprop="url">No video</video>', ''],
  ['<object itemprop="url">No plug-in</object>', ''],
])('takes the source of %s, and never its fallback text', (element, url) => {
  expect(firstItem(scope('VideoObject', element)).url).toBe(url);
});
