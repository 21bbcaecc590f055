import { Graph, hydrate, ItemProp, SchemaType, toJsonLd, tryHydrate } from 'entity-ld';
import { GeoCoordinates, Person, ReadAction } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';
import { Author, Book } from '../support/shop.js';

/** What a field with these options publishes, which must not depend on whether it is an instance or a row. */
function published(options: object, value: unknown) {
  const Holder = holderOf(options);
  const { document, issues } = publishedWith(make(Holder, { value }));
  expect(publishedWith({ value }, { as: Holder })).toEqual({ document, issues });
  return { value: document.value, issues };
}
const nothing = { value: undefined, issues: [] };

describe('a node without values is left out', () => {
  test('where it holds only a currency or a rating’s bounds', () => {
    expect(toJsonLd(make(Book, { title: 'Emma', currency: 'EUR' }))).not.toHaveProperty('offers');
    const Rated = entityClass('Rated', 'Product', {
      stars: { property: 'aggregateRating.ratingValue' },
      best: { property: 'aggregateRating.bestRating' },
    });
    expect(toJsonLd(make(Rated, { stars: null, best: 5 }))).not.toHaveProperty('aggregateRating');
    const Money = entityClass('Money', 'MonetaryAmount', { value: {}, currency: {} });
    expect(published({ type: Money }, make(Money, { value: null, currency: 'EUR' }))).toEqual(nothing);
  });

  test.each([[Author], [Person]])('where an outer join gave a %o of nulls', (type) => {
    expect(published({ type, many: true }, [{ id: null, name: null }])).toEqual(nothing);
  });

  test('where all that it holds is empty too', () => {
    const Team = entityClass('Team', 'Organization', { name: {}, founder: { type: Author } });
    expect(published({ type: Team }, make(Team, { name: ' \n', founder: new Author() }))).toEqual(nothing);
  });

  test('but not one that was built empty, has an id, or is filled elsewhere in its graph', () => {
    expect(published({}, new ReadAction()).value).toEqual({ '@type': 'ReadAction' });
    expect(published({ type: Book }, make(Book, { id: 1 })).value).toHaveProperty('@id');
    const first = new Author();
    const graph = new Graph().add(first, 'a').add(make(Author, { name: 'A' }), 'a');
    graph.add(make(holderOf({ type: Author }), { value: first }));
    const [author, holder] = toJsonLd(graph)['@graph']!;
    expect(holder!.value).toEqual({ '@id': author!['@id'] });
  });
});

describe('a record of which no key matches', () => {
  test.each([
    [{ type: Author, many: true }, [{ bookId: 1, author: { name: 'A' } }], '"bookId" and "author"'],
    [{ type: GeoCoordinates }, { type: 'Point', coordinates: [1, 2] }, '"type" and "coordinates"'],
  ])('is left out, with a warning that lists the keys', (options, value, keys) => {
    expect(published(options, value)).toEqual({
      value: undefined,
      issues: [expect.stringMatching(`^warning unrelated-record.*${keys}`)],
    });
    expect(tryHydrate(holderOf(options), { value }).issues).toMatchObject([{ severity: 'warning' }]);
  });

  test('gives a warning that names the nearest fields, where it is the row itself', () => {
    const row = { Nmae: 'A', 'x;y': '1' };
    expect(tryHydrate(Author, row).issues).toEqual([
      {
        code: 'unrelated-record',
        path: [],
        severity: 'warning',
        message: 'Author has a field for none of the keys "Nmae" and "x;y". The nearest fields are "name".',
      },
    ]);
    expect(hydrate(Author, row)).toBeInstanceOf(Author);
  });
});

describe('a bare key', () => {
  const keyed = (id: object) =>
    entityClass(
      'Publisher',
      'Organization',
      { id: { unpublished: true, ...id }, name: {} },
      { id: (p: any) => `/p/${p.id}` },
    );
  const Publisher = keyed({ type: Number });

  test('beside Text is a reference, and never a name', () => {
    const type = [Publisher, 'Text'];
    expect(published({ type }, 7).value).toEqual({ '@id': '/p/7' });
    expect(published({ type }, '7')).toEqual({
      value: undefined,
      issues: [expect.stringMatching('^warning bare-key')],
    });
    expect(published({ type }, 'Lark').value).toBe('Lark');
  });

  test('is no key where the class is a quantity', () => {
    const Amount = entityClass('Amount', 'QuantitativeValue', { value: {} });
    expect(published({ type: [Amount, 'Text'] }, 4).value).toBe('4');
  });

  test.each(['LARK', 'lark.example'])('such as %s, which cannot be the id, gives no reference', (key) => {
    for (const type of [Publisher, keyed({})]) expect(published({ type }, key).value).toBeUndefined();
    expect(published({ type: keyed({ type: String }) }, key).value).toEqual({ '@id': `/p/${key}` });
  });

  test('goes to the field that its column is named after', () => {
    const Firm = entityClass(
      'Firm',
      'Organization',
      { code: { unpublished: true } },
      { id: (firm: any) => `/f/${firm.code}` },
    );
    const Work = entityClass('Work', 'Book', { publisher: { type: Firm, from: 'publisher_code' } });
    expect(toJsonLd({ publisher_code: 'LARK' }, { as: Work }).publisher).toEqual({ '@id': '/f/LARK' });
  });

  test('of a class without ids is left out, with a warning if it may be a name', () => {
    const { value, issues } = published({ type: Author }, 'Lark');
    expect([value, issues]).toEqual([undefined, [expect.stringMatching(/^warning bare-key.*add 'Text'/)]]);
    expect(issues[0]).not.toContain('Lark');
    for (const key of [7, '7', 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6', '507f1f77bcf86cd799439011'])
      expect(published({ type: Author }, key)).toEqual(nothing);
  });

  test('of bytes is written in hex, so that two entities stay two', () => {
    const type = keyed({});
    const keys = [Buffer.from('fe01', 'hex'), Buffer.from('ff01', 'hex')];
    const ids = (value: unknown[]) =>
      published({ type, many: true }, value).value.map((node: any) => node['@id']);
    expect(ids(keys.map((id) => ({ id, name: 'A' })))).toEqual(['/p/fe01', '/p/ff01']);
    expect(ids(keys)).toEqual(['/p/fe01', '/p/ff01']);
  });
});

describe('a column without an annotation', () => {
  @SchemaType('Person', { id: (member: Member) => `/m/${member.memberId}` })
  class Member {
    declare memberId: number;
    declare firstName: string;
    title = 'Dr';

    @ItemProp() get name() {
      return this.greeting();
    }

    greeting() {
      const { title, firstName } = this;
      return `${title} ${firstName}`;
    }
  }
  const row = { member_id: 1, first_name: 'Ada', title: 'Lady' };

  test('is the same to a getter and to the id function, in a row as in an instance', () => {
    const instance = make(Member, { memberId: 1, firstName: 'Ada', title: 'Lady' });
    expect(toJsonLd(instance)).toMatchObject({ '@id': '/m/1', name: 'Lady Ada' });
    expect(toJsonLd(row, { as: Member })).toEqual(toJsonLd(instance));
    expect(toJsonLd(hydrate(Member, row))).toEqual(toJsonLd(instance));
  });

  test('gives way to what the application sets later', () => {
    expect(toJsonLd(Object.assign(hydrate(Member, row), { firstName: 'Bo' })).name).toBe('Lady Bo');
  });
});
