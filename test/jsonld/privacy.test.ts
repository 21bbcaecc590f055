import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import { hydrate, ItemProp, renderMicrodata, SchemaType, toJsonLd, toRecord, Unpublished } from 'entity-ld';
import { Person } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';

@SchemaType('Person', { id: (user: User) => `/users/${user.id}` })
class User {
  @Unpublished() id = 1;
  @ItemProp('name') fullName = 'Ada';
  @ItemProp() email = 'login@a.example';
  @Unpublished() telephone = '555';
  @Exclude() @ItemProp() taxID = 'T-1';
}

@SchemaType('Person')
class Byline {
  @ItemProp() name!: string;
}

describe('an instance of none of the field’s classes', () => {
  @SchemaType('Article')
  class Post {
    @ItemProp({ type: () => Byline }) author: object = new User();
    @Type(() => Byline) @ItemProp({ many: true }) editor: object[] = [new User()];
  }

  test('is published through the field’s class', () => {
    const byline = { '@type': 'Person', name: 'Ada' };
    for (const { document, issues } of [
      publishedWith(new Post()),
      publishedWith({ ...new Post() }, { as: Post }),
    ]) {
      expect(document).toEqual({ '@type': 'Article', author: byline, editor: [byline] });
      expect(issues).toEqual([]);
    }
    expect(renderMicrodata(new Post())).not.toContain('login');
    expect(publishedWith(new User(), { as: Byline }).document).toEqual(byline);
  });

  test('keeps back what its own class does, and still gives its key to the id', () => {
    const Card = entityClass(
      'Card',
      'Person',
      { id: { unpublished: true }, name: {}, phone: { property: 'telephone' }, taxID: {} },
      { id: (card: any) => `/cards/${card.id}` },
    );
    expect(toJsonLd(make(holderOf({ type: Card }), { value: new User() })).value).toEqual({
      '@type': 'Person',
      '@id': '/cards/1',
      name: 'Ada',
    });
  });

  test('is left out with a warning where it is of another type', () => {
    const Firm = entityClass('Firm', 'Organization', { name: {} });
    const { document, issues } = publishedWith(make(holderOf({ type: Firm }), { value: new User() }));
    expect(document).toEqual({ '@type': 'Thing' });
    expect(issues).toEqual([
      expect.stringMatching(/^warning wrong-type value: An instance of User stands where Firm/),
    ]);
  });

  test('goes by its own class where the field names only a type of the vocabulary', () => {
    const { value } = toJsonLd(make(holderOf({ type: Person }), { value: new User() }));
    expect(value).toEqual({ '@type': 'Person', '@id': '/users/1', name: 'Ada', email: 'login@a.example' });
  });
});

test('@Expose({ name }) takes no other column, as with plainToInstance', () => {
  @SchemaType('Person')
  class Profile {
    @Expose({ name: 'public_email' }) @ItemProp() email?: string;
  }
  const row = { email: 'login@a.example' };
  expect(plainToInstance(Profile, row, { excludeExtraneousValues: true }).email).toBeUndefined();
  expect(hydrate(Profile, row).email).toBeUndefined();
  expect(toJsonLd(row, { as: Profile }).email).toBeUndefined();
  expect(toJsonLd({ ...row, public_email: 'hi@a.example' }, { as: Profile }).email).toBe('hi@a.example');
});

describe('groups', () => {
  @SchemaType('Person')
  class Member {
    @Transform(({ value }) => value.toUpperCase(), { groups: ['loud'], toPlainOnly: true }) @ItemProp() name =
      'Ada';
    @Expose({ groups: ['staff'] }) @ItemProp() email?: string;
    @ItemProp('address.postalCode', { groups: ['staff', 'post'] }) zip?: string;
  }
  const row = { email: 'e@a.example', zip: 'W1' };
  const address = { '@type': 'PostalAddress', postalCode: 'W1' };

  test.each([
    [undefined, { name: 'Ada' }],
    [['other'], { name: 'Ada' }],
    [['post', 'loud'], { name: 'ADA', address }],
    [['staff'], { name: 'Ada', email: row.email, address }],
  ])('%j publishes %j', (groups, published) => {
    expect(publishedWith(make(Member, row), { groups }).document).toEqual({
      '@type': 'Person',
      ...published,
    });
    expect(publishedWith(row, { groups, as: Member }).document).toEqual({ '@type': 'Person', ...published });
  });

  test('only those of @Expose keep a field from being hydrated and stored', () => {
    expect({ ...hydrate(Member, row) }).toEqual({ name: 'Ada', zip: 'W1' });
    const groups = ['staff'];
    expect(toRecord(hydrate(Member, row, { groups }), { groups })).toEqual({ name: 'Ada', ...row });
  });

  test('must be a list', () => {
    expect(() => toJsonLd(new Member(), { groups: 'not-staff' as never })).toThrow('groups must be a list');
  });
});

test('a column that only a getter reads is not put on the entity, where an ORM would save it', () => {
  @SchemaType('Person')
  class Account {
    declare isVerified: boolean;
    @ItemProp() get award() {
      return this.isVerified ? 'Verified' : undefined;
    }
  }
  expect(Object.keys(hydrate(Account, { isVerified: true }))).toEqual([]);
});
