/** Pages built to exhaust a reader. Run as a script, this reads the named one and prints how that ended. */
import { LimitError } from '../../src/base/limits.js';
import { readHtml } from '../../src/html/index.js';
import { htmlToRdf } from '../../src/rdf/index.js';

const MB = 1_000_000;
const times = (count: number, piece: (position: number) => string) =>
  Array.from({ length: count }, (_, at) => piece(at)).join('');
const item = (inside: string) => `<div itemscope>${inside}</div>`;
const script = (json: string) => `<script type="application/ld+json">${json}</script>`;

/** For each, the limit that must refuse it, or 'read'; then the same for RDF, where that differs. */
export const HOSTILE_PAGES: Record<string, [outcome: string, page: () => string]> = {
  'a page over 50 MB': ['maxBytes', () => 'é'.repeat(27 * MB)],
  'deep elements': ['maxOpenElements', () => '<div itemscope>'.repeat(100_000)],
  'deep Microdata': ['maxDepth', () => '<div itemscope itemprop=a>'.repeat(1000)],
  'deep RDFa': ['maxDepth', () => '<div typeof=a property=a>'.repeat(1000)],
  'deep JSON-LD': ['maxDepth', () => script(`${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`)],
  'deep broken JSON': ['read', () => script('{"a":['.repeat(10_000))],
  'millions of JSON values': ['maxNodes', () => script(`{"a":[${'1,'.repeat(5 * MB)}1]}`)],
  'formatting elements that are copied into every paragraph': [
    'maxNodes',
    () => item(`<p>${times(1000, (at) => `<b id=${at}>`)}${'<p>x'.repeat(10_000)}`),
  ],
  'a long itemref chain': [
    'maxDepth',
    () => times(20_000, (at) => `<p id=i${at} itemscope itemprop=a itemref=i${at + 1}></p>`),
  ],
  'a long itemref chain, met from its end': [
    'maxDepth',
    () =>
      times(
        20_000,
        (at) => `<p itemscope itemref=i${at}></p><p id=i${at} itemscope itemprop=a itemref=i${at - 1}></p>`,
      ),
  ],
  'itemref that doubles at each level': [
    'read',
    () =>
      times(
        100,
        (at) => `<div id=i${at}>${`<p itemscope itemprop=a itemref=i${at + 1}></p>`.repeat(2)}</div>`,
      ),
  ],
  'itemref fan-out': [
    'maxNodes',
    () => `${'<p itemscope itemref=a></p>'.repeat(20_000)}<div id=a>${'<i itemprop=a></i>'.repeat(20_000)}`,
  ],
  'itemref fan-out to one huge value': [
    'maxBytes',
    () => `${'<p itemscope itemref=a></p>'.repeat(20_000)}<p id=a itemprop=a>${'x'.repeat(MB)}`,
  ],
  'itemref fan-out to elements without properties': [
    'read',
    () => `${'<p itemscope itemref=a></p>'.repeat(20_000)}<div id=a>${'<i></i>'.repeat(50_000)}`,
  ],
  'one text inside many properties': [
    'maxBytes',
    () => item('<span itemprop=a>'.repeat(1900) + 'x'.repeat(MB)),
  ],
  'many elements inside many properties': [
    'maxBytes',
    () => item('<span itemprop=a>'.repeat(1900) + '<br>'.repeat(100_000)),
  ],
  'a huge base under many links': [
    'maxBytes',
    () => `<base href="/${'x'.repeat(MB)}/">${item('<link itemprop=a href=b>'.repeat(20_000))}`,
  ],
  'a huge vocabulary over many names': [
    'maxBytes',
    () => `<p vocab="a:${'x'.repeat(MB)}" typeof="${times(20_000, (at) => `t${at} `)}">`,
  ],
  'a huge language over many values': [
    'read',
    () => `<html lang="${'a_'.repeat(MB)}">${item('<meta itemprop=a content=b>'.repeat(20_000))}`,
  ],
  'a huge id over many properties': [
    'read, as RDF maxBytes',
    () =>
      `<div itemscope itemid="a:${'x'.repeat(MB)}">${times(20_000, (at) => `<meta itemprop=a content=${at}>`)}`,
  ],
  'a huge id in JSON-LD': [
    'read, as RDF maxBytes',
    () => script(`{"@id":"a:${'x'.repeat(MB)}","a":[${times(20_000, (at) => `${at},`)}0]}`),
  ],
  'a huge base under many ids in JSON-LD': [
    'maxBytes',
    () =>
      script(
        `{"@context":{"@base":"https://a.example/${'x'.repeat(MB)}/"},"a":[${times(20_000, (at) => `{"@id":"${at}"},`)}0]}`,
      ),
  ],
  'a huge vocabulary in JSON-LD': [
    'maxBytes',
    () =>
      script(`{"@context":{"@vocab":"a:${'x'.repeat(MB)}"},${times(20_000, (at) => `"k${at}":1,`)}"a":0}`),
  ],
  'a huge attribute that is copied into every paragraph': [
    'maxNodes',
    () => item(`<p><b itemprop="${'a '.repeat(MB)}">${'<p>x'.repeat(10_000)}`),
  ],
  'a huge attribute value': ['read', () => item(`<meta itemprop=a content="${'x '.repeat(10 * MB)}">`)],
  'a huge list of names': [
    'maxNodes',
    () => item(`<meta itemprop="${times(1.2 * MB, (at) => `n${at} `)}" content=a>`),
  ],
  'a huge list of attributes': ['read', () => `<p itemscope ${times(200_000, (at) => `a${at} `)}>`],
  'attributes added to <body> again and again': [
    'read',
    () => item('') + times(100_000, (at) => `<body a${at}>`),
  ],
  'text that would make a pattern backtrack': [
    'read',
    () => {
      const [digits, spaces] = ['1'.repeat(MB), ' '.repeat(MB)];
      return `typeof${spaces}about${spaces}<script type="${spaces}application/ld+json${spaces}x"></script>
        ${item(`<time itemprop=a datetime="P${digits}"></time><data itemprop=a value="${digits}x"></data><b itemprop=a>a${spaces}b</b>`)}
        <p typeof=a vocab="${'a-'.repeat(MB)}" prefix="${spaces}a${spaces}">`;
    },
  ],
  'JSON that would make repair crawl': [
    'read',
    () =>
      script(`[{a:"${'a"b'.repeat(20_000)}}]`).repeat(50) +
      ['/*', '//', '"\\', '\\"', ', ', '<!['].map((piece) => script(`{${piece.repeat(200_000)}`)).join(''),
  ],
  'a fault in every block': ['read', () => script('{"@type":"book",}').repeat(20_000)],
};

if (process.argv[1]?.endsWith('hostile-pages.mjs')) {
  const html = HOSTILE_PAGES[process.argv[2]!]![1]();
  const outcomeOf = (read: typeof readHtml | typeof htmlToRdf) => {
    try {
      return read(html, { url: 'https://page.example/' }) && 'read';
    } catch (error) {
      if (error instanceof LimitError && error.message.includes(error.limit)) return error.limit;
      throw error;
    }
  };
  const outcome = outcomeOf(readHtml);
  const asRdf = outcome === 'read' ? outcomeOf(htmlToRdf) : outcome;
  console.log(asRdf === outcome ? outcome : `${outcome}, as RDF ${asRdf}`);
}
