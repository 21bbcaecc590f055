/**
 * Prisma's client cannot be generated offline, so no query runs here. These rows are written in the shapes that its
 * docs give: plain objects, with Date for every kind of time, bigint, Uint8Array, and a Decimal of decimal.js.
 */
import { Decimal } from 'decimal.js';
import { hydrate, ItemProp, SchemaType, Unpublished } from 'entity-ld';
import { expect, it } from 'vitest';
import { inTimeZone, publishedWith } from '../support/classes.js';

@SchemaType('Person', { id: (user: User) => `/users/${user.id}` })
class User {
  @Unpublished() id!: string;
  @ItemProp() name!: string | null;
}

@SchemaType('DefinedTerm')
class Category {
  @ItemProp() name!: string;
}

@SchemaType('Event', {
  id: (show: Show) => `/shows/${show.id}`,
  constants: { 'offers.priceCurrency': 'EUR' },
  nested: { aggregateRating: { when: (show: Show) => show.reviewCount > 0 } },
})
class Show {
  @Unpublished() id!: Uint8Array;
  @ItemProp('name', { translated: true }) title!: Record<string, string> | null;
  @ItemProp('startDate', { dateOnly: true }) day!: Date | null;
  @ItemProp('doorTime', { type: 'Time' }) doors!: Date | null;
  @ItemProp('identifier') serial!: bigint | null;
  @ItemProp('offers.price', { type: 'Decimal' }) price!: Decimal | null;
  @ItemProp('eventStatus', { map: { ON: 'EventScheduled', OFF: 'EventCancelled' } }) status!: string | null;
  @ItemProp('organizer', { type: () => User, from: 'hostId' }) host!: User | null;
  @ItemProp('about', { type: () => Category, through: 'category' }) categories!: object[];
  @ItemProp('aggregateRating.reviewCount', { from: '_count.reviews' }) reviewCount!: number;
}

const hostId = 'cjld2cjxh0000qzrmn831i7rn';
const row = {
  id: new Uint8Array([0xfe, 0x01]),
  title: { en: 'Tides' },
  day: new Date('2024-03-10T00:00:00Z'),
  doors: new Date('1970-01-01T19:30:00Z'),
  serial: 9007199254740993n,
  price: new Decimal('19.90'),
  status: 'ON',
  hostId,
  categories: [{ categoryId: 3, assignedBy: 'bo@a.example', category: { id: 3, name: 'Folk' } }],
  _count: { reviews: 2 },
};
const bare = { '@type': 'Event', '@id': '/shows/fe01' };
const publish = (input: object) => publishedWith(input, { as: Show, language: 'en' });

it.each(['UTC', 'Asia/Tokyo', 'America/Los_Angeles'])('every scalar type is published in %s', (zone) => {
  expect(inTimeZone(zone, () => publish(row))).toEqual({
    issues: [],
    document: {
      ...bare,
      name: 'Tides',
      startDate: '2024-03-10',
      doorTime: '19:30:00',
      identifier: '9007199254740993',
      offers: { '@type': 'Offer', price: '19.9', priceCurrency: 'EUR' },
      eventStatus: 'https://schema.org/EventScheduled',
      organizer: { '@id': `/users/${hostId}` },
      about: [{ '@type': 'DefinedTerm', name: 'Folk' }],
      aggregateRating: { '@type': 'AggregateRating', reviewCount: 2 },
    },
  });
});

it('an included relation goes before its foreign key', () => {
  const included = { ...row, host: { id: hostId, name: 'Ann', email: 'ann@a.example' } };
  const organizer = { '@type': 'Person', '@id': `/users/${hostId}`, name: 'Ann' };
  expect(publish(included).document.organizer).toEqual(organizer);
  expect(publish(hydrate(Show, included)).document.organizer).toEqual(organizer);
});

it('nulls, and join rows whose far side is not included, publish nothing', () => {
  const nulls = Object.fromEntries(Object.keys(row).map((key) => [key, null]));
  const empty = { ...nulls, id: row.id, host: null, categories: [], _count: { reviews: 0 } };
  expect(publish(empty)).toEqual({ document: bare, issues: [] });
  expect(publish({ ...empty, categories: [{ categoryId: 3 }] })).toEqual({
    document: bare,
    issues: [expect.stringContaining('The row has no "category" to go through')],
  });
});
