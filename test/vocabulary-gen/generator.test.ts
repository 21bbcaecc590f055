import { describe, expect, it } from 'vitest';
import { emitClasses } from '../../tools/vocabulary-gen/emit-classes.js';
import { emitTable } from '../../tools/vocabulary-gen/emit-table.js';
import { readRelease } from '../../tools/vocabulary-gen/release.js';
import { miniatureRelease } from './miniature.js';

function generate(text: string) {
  const release = readRelease(text, '0.1');
  return { ...emitTable(release), ...emitClasses(release) };
}

describe('the vocabulary generator', () => {
  it('turns a miniature ontology into a table, name types and classes', async () => {
    const files = Object.entries(generate(miniatureRelease)).map(
      ([path, source]) => `=== ${path}\n${source}`,
    );
    await expect(files.join('\n')).toMatchFileSnapshot('./miniature.snap');
  });

  it.each([
    ['in another order', (text: string) => text.trim().split('\n').reverse().join('\n')],
    ['with https IRIs', (text: string) => text.replaceAll('http://schema.org/', 'https://schema.org/')],
    ['as N-Quads', (text: string) => text.replace(/ \.$/gm, ' <https://schema.org/0.1> .')],
    ['with a byte-order mark and CRLF', (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ])('gives the same files for the release %s', (_, respell) => {
    expect(generate(respell(miniatureRelease))).toEqual(generate(miniatureRelease));
  });

  it('refuses another ontology', () => {
    expect(() => generate('<https://a.example/s> <https://a.example/p> "o" .')).toThrow(
      'does not define Thing',
    );
  });

  it('names the line of a file that is not N-Triples', () => {
    expect(() => generate(`${miniatureRelease.split('\n')[0]}\n{"@graph": []}`)).toThrow('line 2');
  });
});
