import { describe, expect, it } from 'vitest';
import { firstItem, issueCodes, scope } from '../support/pages.js';

const page = (name: string, head = '') => head + scope('Book', `<b itemprop=name>${name}</b>`);
/** Each character of `text` stands for one byte. */
const bytes = (text: string) => Buffer.from(text, 'latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

const NAME = '“Café” €5';
const AS_1252 = '\x93Caf\xe9\x94 \x805';

describe('a page as bytes', () => {
  it.each([
    ['UTF-8, undeclared', Buffer.from(page(NAME))],
    ['UTF-8 with a mark that outranks its <meta>', Buffer.from(page(NAME, '\ufeff<meta charset=koi8-r>'))],
    ['UTF-8 that claims to be UTF-16', Buffer.from(page(NAME, '<meta charset=utf-16>'))],
    ['UTF-16LE', utf16le(page(NAME, '\ufeff<meta charset=utf-8>'))],
    ['UTF-16BE', utf16le(page(NAME, '\ufeff')).swap16()],
    ['UTF-16 without a mark', utf16le(page(NAME))],
    ['windows-1252', bytes(page(AS_1252, '<META CHARSET="Windows-1252">'))],
    [
      'windows-1252 under the label Latin-1',
      bytes(page(AS_1252, '<meta content="text/html; charset=ISO-8859-1" http-equiv=Content-Type>')),
    ],
    [
      'windows-1252, declared late',
      bytes(page(AS_1252, `<!-- <meta charset=koi8-r> ${' '.repeat(2000)}--><meta charset=latin1>`)),
    ],
    ['windows-1252, declared for XML', bytes(page(AS_1252, '<?xml version="1.0" encoding="windows-1252"?>'))],
  ])('reads the same in %s', (_, input) => {
    expect([firstItem(input).name, issueCodes(input)]).toEqual([NAME, []]);
  });

  it.each([
    ['Shift_JIS', '\x93\xfa\x96\x7b\x83\x5c', '日本ソ'],
    ['EUC-KR', '\x8c\x63\xb9\xe6', '똠방'],
    ['GB2312', '\xd6\xd0\xce\xc4', '中文'],
    ['windows-1251', '\xc1\xee\xf0\xf9', 'Борщ'],
    ['ISO-2022-JP', '\x1b$BF|K\\\x1b(B', '日本'],
  ])('is decoded from %s', (label, encoded, name) => {
    expect(firstItem(bytes(page(encoded, `<meta charset=${label}>`))).name).toBe(name);
  });

  it("takes the charset option over the page's own word", () => {
    const input = bytes(page('\xc1\xee\xf0\xf9', '<meta charset=utf-8>'));
    expect(firstItem(input, { charset: 'windows-1251' }).name).toBe('Борщ');
  });

  it.each([
    ['declares nothing and is not UTF-8', bytes(page(AS_1252))],
    ['declares UTF-8 and is not', bytes(page(AS_1252, '<meta charset=utf-8>'))],
    ['declares Latin-1 and is UTF-8', Buffer.from(page(NAME, '<meta charset=latin1>'))],
    ['is UTF-8 with a cut character', Buffer.concat([Buffer.from(page(NAME)), bytes('\xe2\x82')])],
  ])('is read with a warning when it %s', (_, input) => {
    expect([firstItem(input).name, issueCodes(input)]).toEqual([NAME, ['encoding']]);
  });

  it('warns of an unknown charset, and not of a U+FFFD that the page really holds', () => {
    expect(issueCodes(Buffer.from(page(NAME)), { charset: 'klingon' })).toEqual(['encoding']);
    expect(issueCodes(Buffer.from(page('\ufffd')))).toEqual([]);
  });

  it('may be an ArrayBuffer, or a view of part of one', () => {
    const whole = new TextEncoder().encode(page('first') + page(NAME));
    expect(firstItem(whole.buffer as any).name).toBe('first');
    expect(firstItem(whole.subarray(page('first').length)).name).toBe(NAME);
  });
});
