import { ItemProp, SchemaType, Unpublished } from 'entity-ld';
import { JoinTable, ManyToMany, ManyToOne, PrimaryColumn } from 'typeorm';
import { expect, it } from 'vitest';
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
