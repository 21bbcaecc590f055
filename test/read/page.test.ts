import { Person } from 'entity-ld/schemas';
import { describe, expect, it } from 'vitest';
import type { Item, ItemValue } from '../../src/read/item.js';
import { createPage } from '../../src/read/page.js';
import type { Syntax } from '../../src/schemas/syntax.js';

function item(syntax: Syntax, id: string | undefined, type: string, ...values: [string, ItemValue][]): Item {
  const properties = values.map(([name, value]) => ({ name, value }));
  return { kind: 'item', syntax, id, types: type ? [`https://schema.org/${type}`] : [], properties };
}

describe('createPage', () => {
  it('joins what several syntaxes say of one id, and follows a link to it', () => {
    const page = createPage(
      [
        item('microdata', undefined, 'Book', ['author', { kind: 'link', url: '#me' }]),
        item('jsonld', '#me', 'Person', ['http://schema.org/name', { kind: 'literal', value: 'Ada' }]),
        item('rdfa', '#me', '', ['https://schema.org/email', { kind: 'literal', value: 'a@example.org' }]),
      ],
      { issues: [] },
    );
    expect(page.items.map(({ syntax }) => syntax)).toEqual(['microdata', 'jsonld']);
    expect(page.items[0]!.first('author')).toBe(page.items[1]);
    expect(page.items[1]).toStrictEqual(new Person({ '@id': '#me', name: 'Ada', email: 'a@example.org' }));
  });

  it('makes one Thing of an item that stands in many places, however deep the sharing goes', () => {
    let shared = item('microdata', undefined, 'Person');
    for (let level = 0; level < 20_000; level++) {
      shared = item('microdata', undefined, 'Person', ['knows', shared], ['follows', shared]);
    }
    const people = createPage([shared], { issues: [] }).findAll(Person);
    expect(people).toHaveLength(20_001);
    expect(people[0]!.knows === people[0]!.follows).toBe(true);
  });
});
