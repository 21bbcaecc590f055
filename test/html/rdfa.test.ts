import { describe, expect, it } from 'vitest';
import { firstItem, issueCodes, PAGE_URL, read } from '../support/pages.js';

const book = (inside: string, attributes = '') =>
  `<div vocab="https://schema.org/" typeof="Book" ${attributes}>${inside}</div>`;

describe('RDFa', () => {
  it('reads vocab, typeof, property and resource', () => {
    const thing = firstItem(
      book(
        `<h1 property="name alternateName"> Night  Sky </h1><img property=image src=c.png>
        <meta property=isbn content=123><time property=datePublished datetime=2024>then</time>
        <p property=author typeof=Person><b property=name>Ada</b></p>`,
        'resource="#b"',
      ),
    );
    expect(thing.syntax).toBe('rdfa');
    expect(thing).toMatchObject({
      '@id': `${PAGE_URL}#b`,
      name: 'Night Sky',
      alternateName: 'Night Sky',
      image: 'https://shop.example/mugs/c.png',
      isbn: '123',
      datePublished: '2024',
      author: { name: 'Ada' },
    });
  });

  it('gives the text inside a link property to the item, and that inside a typed link to the link', () => {
    const name = '<b property=name>x</b>';
    expect(firstItem(book(`<a property=url href=/u>${name}</a>`)).name).toBe('x');
    expect(firstItem(book(`<a property=about typeof=WebPage href=/u>${name}</a>`)).about).toMatchObject({
      '@id': 'https://shop.example/u',
      name: 'x',
    });
  });

  it('joins the elements that describe one resource', () => {
    const page = read(`${book('<link property=author resource="_:a">')}
      <p typeof="schema:Person" resource="_:a"><b property="schema:name">Ada</b></p>`);
    expect(page.find('Book')?.first('author')).toBe(page.find('Person'));
  });

  it('expands declared, xmlns and predefined prefixes, the innermost first', () => {
    const thing = firstItem(`<html xmlns:old="https://old.example/" prefix="ex: https://outer.example/">
      <p typeof="foaf:Person" prefix="EX: https://inner.example/"><b property="ex:a old:b dc:title">x</b>`);
    expect(thing.types).toEqual(['http://xmlns.com/foaf/0.1/Person']);
    expect(Object.keys(thing)).toEqual(
      expect.arrayContaining([
        'https://inner.example/a',
        'https://old.example/b',
        'http://purl.org/dc/terms/title',
      ]),
    );
  });

  it("reads rel and rev, as data-vocabulary.org's breadcrumbs use them", () => {
    const thing = firstItem(`<p typeof="v:Breadcrumb"><a href="/" rel="v:url" property="v:title">Home</a>
      <span rel="v:child"><span typeof="v:Breadcrumb"><b property="v:title">Mugs</b></span></span></p>`);
    const v = 'http://rdf.data-vocabulary.org/#';
    expect(thing[`${v}title`]).toBe('Home');
    expect(thing[`${v}url`]).toBe('https://shop.example/');
    expect(thing[`${v}child`][`${v}title`]).toBe('Mugs');
    expect(firstItem(book('<i rev=about typeof=Review></i>'))['@reverse'].about.types).toEqual(['Review']);
  });

  it('gives a rel without an address one node for all the properties inside it', () => {
    const inside = '<p rel=author><b property=name>Ada</b><b property=email>a@b</b></p>';
    expect(firstItem(book(inside)).author).toMatchObject({ name: 'Ada', email: 'a@b' });
  });

  it('copies patterns, also through a loop of them', () => {
    const copy = (id: string) => `<link property="rdfa:copy" href="#${id}">`;
    const pattern = (id: string, inside: string) =>
      `<p typeof="rdfa:Pattern" resource="#${id}">${inside}</p>`;
    const page = read(`<body vocab="https://schema.org/">${book(copy('a')).repeat(2)}
      ${pattern('a', `<b property=name>A</b>${copy('b')}`)}${pattern('b', `<b property=isbn>1</b>${copy('a')}`)}`);
    expect(page.items.map((thing) => thing.propertyNames)).toEqual([
      ['name', 'isbn'],
      ['name', 'isbn'],
    ]);
  });

  it('takes no property from rel="nofollow" and its like', () => {
    expect(firstItem(book('<a rel="nofollow noopener" href=/x>x</a>')).propertyNames).toEqual([]);
  });

  it('makes no item of Open Graph or WordPress links, alone or beside an item', () => {
    const tag =
      '<meta property="og:title" content="Mug"><meta property="title" content="Mug"><link rel="https://api.w.org/" href="/wp-json/">';
    expect(read(tag).items).toEqual([]);
    expect(read(tag + book('')).items.map(({ types }) => types)).toEqual([['Book']]);
  });

  it('describes the page itself from <html> and <body>', () => {
    for (const tag of ['html', 'body']) {
      const html = `<${tag} vocab="https://schema.org/" typeof=WebPage><h1 property=name>Hi</h1>`;
      expect(firstItem(html)).toMatchObject({ '@id': PAGE_URL, name: 'Hi' });
    }
  });

  it('reads a schema.org vocab that lacks its slash, with a warning', () => {
    const html = '<p vocab="https://schema.org" typeof=Book>';
    expect([firstItem(html).types, issueCodes(html)]).toEqual([['Book'], ['invalid-vocab']]);
  });
});
