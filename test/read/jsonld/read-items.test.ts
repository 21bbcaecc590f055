import { describe, expect, it, vi } from 'vitest';
import { readJsonLdItems } from '../../../src/read/jsonld/read-items.js';

const schema = { '@context': 'https://schema.org' };
const read = (json: unknown, options = {}) => readJsonLdItems(json, { report: () => {}, ...options });
const valuesOf = (node: object, options = {}) =>
  read({ ...schema, ...node }, options)[0]!.properties.map(({ value }) => value);

/** Like an HTML parser, it also takes a reference that lacks its semicolon. */
const decodeText = (text: string) => text.replace(/&copy;?/g, '©').replace(/&amp;|&#038;/g, '&');

describe('readJsonLdItems', () => {
  it('names terms, addresses and dates as the official context does', () => {
    const json = { ...schema, type: 'Book', id: '#b', name: ' Emma ', url: 'b', dateCreated: '1815' };
    expect(read(json, { baseUrl: 'https://a.example/' })).toMatchObject([
      {
        syntax: 'jsonld',
        id: 'https://a.example/#b',
        types: ['http://schema.org/Book'],
        properties: [
          { name: 'http://schema.org/name', value: { kind: 'literal', value: ' Emma ' } },
          { value: { kind: 'link', url: 'https://a.example/b' } },
          { value: { kind: 'literal', value: '1815', datatype: 'http://schema.org/Date' } },
        ],
      },
    ]);
  });

  it('decodes text and keeps the exact text beside it', () => {
    expect(valuesOf({ name: 'Mac &amp; cheese &copy 2031' }, { decodeText })).toEqual([
      { kind: 'literal', value: 'Mac & cheese © 2031', exact: 'Mac &amp; cheese &copy 2031' },
    ]);
  });

  it("never takes an address's parameter for a character reference", () => {
    const address = 'https://a.example/?a=1&copy=2&amp;b=3&#038;c=4';
    const decoded = 'https://a.example/?a=1&copy=2&b=3&c=4';
    const node = { url: address, identifier: address, author: { '@id': address }, image: 'i.png&copy=2' };
    expect(valuesOf(node, { decodeText })).toMatchObject([
      { url: decoded },
      { value: decoded },
      { id: decoded },
      { url: 'i.png&copy=2' },
    ]);
  });

  it('keeps the blank ids of two documents apart', () => {
    const values = valuesOf({ author: { '@id': '_:a' }, image: '_:b' }, { blankPrefix: 'block2-' });
    expect(values).toMatchObject([{ id: '_:block2-a' }, { url: '_:block2-b' }]);
  });

  it('asks for an offset only when one is read', () => {
    const offsetOf = vi.fn(() => 7);
    const [item] = read([{ ...schema, '@type': 'Book', keywords: ['a', 'b'] }], { offsetOf });
    expect(offsetOf).not.toHaveBeenCalled();
    expect([item!.offset, item!.properties[1]!.offset]).toEqual([7, 7]);
    expect(offsetOf.mock.calls).toEqual([[[0]], [[0, 'keywords', 1]]]);
  });
});
