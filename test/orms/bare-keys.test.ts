import { hydrate, ItemProp, SchemaType, toRecord, tryHydrate, Unpublished } from 'entity-ld';
import { JoinTable, ManyToMany, ManyToOne, PrimaryColumn } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { entityClass, make, publishedWith } from '../support/classes.js';

const unpublished = { unpublished: true };

it('a key is the field that its column is named after', () => {
  const Album = entityClass(
    'Album',
    'MusicAlbum',
    { albumId: unpublished },
    { id: ({ albumId }) => `/albums/${albumId}` },
  );
  const Track = entityClass('Track', 'MusicRecording', { inAlbum: { type: Album, from: 'AlbumId' } });
  expect(publishedWith({ AlbumId: 7 }, { as: Track }).document.inAlbum).toEqual({ '@id': '/albums/7' });
});

it('but not in its own table, where that field is the foreign key', () => {
  const props = { id: unpublished, bossId: unpublished, colleague: { type: () => Clerk, from: 'boss_id' } };
  const Clerk = entityClass('Clerk', 'Person', props, { id: ({ id }) => `/staff/${id}` });
  expect(publishedWith({ id: 2, boss_id: 1 }, { as: Clerk }).document.colleague).toEqual({
    '@id': '/staff/1',
  });
});

@SchemaType('Organization', { id: (maker: Maker) => `/makers/${maker.serial}` })
class Maker {
  @PrimaryColumn() @Unpublished() serial!: number;
  @Unpublished() code!: number;
}

@SchemaType('Product')
class Lamp {
  @ManyToOne(() => Maker) @ItemProp() manufacturer!: Maker;

  @ManyToMany(() => Maker)
  @JoinTable({ inverseJoinColumn: { referencedColumnName: 'code' } })
  @ItemProp('brand', { type: () => Maker })
  brands!: Maker[];
}

it('a key of a join table that refers to another column gives no id that needs the primary key', () => {
  expect(publishedWith(make(Lamp, { manufacturer: 7, brands: [7] }))).toEqual({
    document: { '@type': 'Product', manufacturer: { '@id': '/makers/7' } },
    issues: [],
  });
});

it('text that the primary key could not hold is no key', () => {
  expect(publishedWith(make(Lamp, { manufacturer: 'lark.example' }))).toEqual({
    document: { '@type': 'Product' },
    issues: [expect.stringContaining('warning bare-key')],
  });
});

describe('in a `through` field', () => {
  const Tag = entityClass('Tag', 'Thing', { id: unpublished, name: {} }, { id: ({ id }) => `/tags/${id}` });
  const Post = entityClass('Post', 'Article', {
    links: { property: 'about', type: Tag, many: true, through: 'tag' },
    genre: { type: 'Text', through: 'name' },
  });

  it('the key of a row is never taken for what the row leads to', () => {
    const row = { links: [9], genre: 7 };
    for (const result of [publishedWith(make(Post, row)), publishedWith(row, { as: Post })])
      expect(result).toEqual({ document: { '@type': 'Article' }, issues: [] });
  });

  it('keys are left out of a record, which therefore hydrates', () => {
    const record = toRecord(make(Post, { links: [9, { position: 1, tag: 7 }], genre: 7 }));
    expect(record).toStrictEqual({ links: [{ position: 1 }] });
    expect({ ...hydrate<object>(Post, record) }).toEqual(record);
  });

  it('an issue has the path of the value in its row', () => {
    expect(tryHydrate(Post, { links: [{ tag: 7 }] }).issues.map(({ path }) => path)).toEqual([
      ['links', 0, 'tag'],
    ]);
  });
});
