import {
  defineSchemaType,
  hydrate,
  hydrateAll,
  microdata,
  renderMicrodata,
  toJsonLd,
  toRecord,
} from 'entity-ld';
import { compileValidator, validate } from 'entity-ld/validate';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import { describe, expect, it } from 'vitest';
import { BookRow, published } from '../support/catalogue.js';
import { databases, enterZone, table, zones } from '../support/databases.js';
import { openDrizzle } from './drizzle.js';
import { openKysely } from './kysely.js';
import { openMikroOrm } from './mikro-orm.js';
import { openSequelize } from './sequelize.js';
import { withCatalogue, withoutAnnotations, withoutQueries, type Session } from './session.js';
import { openTypeOrm } from './typeorm.js';

/** The others reach SQLite only through native add-ons. */
const served = databases.filter(({ dialect }) => dialect !== 'sqlite');
const [tides] = published['@graph'];
const context = { '@context': 'https://schema.org' };
const withoutRelations = { ...context, ...tides, publisher: undefined, author: undefined, review: undefined };

const orms = [
  { orm: 'TypeORM', open: openTypeOrm, on: databases, hasEntities: true },
  { orm: 'MikroORM', open: openMikroOrm, on: served, hasEntities: true },
  { orm: 'Sequelize', open: openSequelize, on: served, hasEntities: true },
  { orm: 'Drizzle', open: openDrizzle, on: databases, hasEntities: false },
  { orm: 'Kysely', open: openKysely, on: served, hasEntities: false },
] as { orm: string; open: (setup) => Promise<Session>; on: typeof databases; hasEntities: boolean }[];

describe.each(orms)('$orm', ({ open, on, hasEntities }) => {
  describe.each(on)('with $name', (database) => {
    it.each(zones)('publishes the catalogue in %s, and fires no query', async (zone) => {
      enterZone(zone);
      await withCatalogue(database, open, async (session, statements) => {
        const books = await session.load();
        const document = await withoutQueries(session, statements, () => toJsonLd(books, { as: session.as }));
        expect(document).toStrictEqual(published);
      });
    });

    if (!hasEntities) return;

    it('fires no query for microdata, records or validation', () =>
      withCatalogue(database, open, async (session, statements) => {
        const [book] = (await session.load()) as [any];
        await withoutQueries(session, statements, async () => {
          expect(renderMicrodata(book)).toContain('content="Long."');
          expect(microdata(book).items('reviews')).toHaveLength(3);
          expect(toJsonLd(hydrate(BookRow, toRecord(book)))).toEqual({ ...context, ...tides });
          expect(await validate(book)).toEqual([]);
          expect(compileValidator(book.constructor)(toJsonLd(book))).toEqual([]);
        });
      }));

    it('sends the same SQL as it did before the classes were annotated and published', async () => {
      const edit = (isAnnotated) => async (session: Session, statements: string[]) => {
        const books = await session.load();
        if (isAnnotated) await Promise.all([toJsonLd(books), ...books.map((book) => validate(book))]);
        Object.assign(books[0]!, { title: 'Ebb' });
        await session.save!(books);
        return statements;
      };
      const before = await withCatalogue(database, open, edit(false), withoutAnnotations);
      expect(before.filter((sql) => /update .*Ebb/i.test(sql))).toHaveLength(1);
      expect(await withCatalogue(database, open, edit(true))).toEqual(before);
    });
  });
});

describe.each(databases)("TypeORM's relations with $name", (database) => {
  it('are left out when unloaded, and are references when only their keys are', () =>
    withCatalogue(database, openTypeOrm, async ({ manager, Book }) => {
      expect(toJsonLd(await manager.findOneByOrFail(Book, { id: 1 }))).toEqual(withoutRelations);
      for (const loadRelationIds of [true, { disableMixedMap: true }]) {
        const document: any = toJsonLd(
          await manager.findOneOrFail(Book, { where: { id: 2 }, loadRelationIds }),
        );
        expect([document.publisher['@id'], document.author[0]['@id']]).toEqual([
          '/publishers/1',
          '/authors/2',
        ]);
      }
    }));

  it('fire no query when lazy, whatever their annotation', () =>
    withCatalogue(
      database,
      openTypeOrm,
      async (session, statements) => {
        const { Publisher, Review, manager } = session;
        const format = (books) => books.map(({ title }) => title);
        defineSchemaType(Publisher, {
          type: 'Organization',
          props: { books: { property: 'keywords', type: 'Text', format } },
        });
        defineSchemaType(Review, {
          type: 'Review',
          props: { book: { property: 'about', type: 'URL', reference: true } },
        });
        const entities = [
          ...(await manager.find(Publisher)),
          await manager.findOneByOrFail(Review, { id: 1 }),
        ];
        const document = await withoutQueries(session, statements, () => toJsonLd(entities));
        expect(document['@graph']).toEqual([{ '@type': 'Organization' }, { '@type': 'Review' }]);
      },
      withoutAnnotations,
    ));

  it('are published when lazy only once they have been awaited', () =>
    withCatalogue(database, openTypeOrm, async (session, statements) => {
      const publisher = await session.manager.findOneByOrFail(session.Publisher, { id: 1 });
      const publish = () => withoutQueries(session, statements, () => toJsonLd(publisher));
      expect(await publish()).toEqual({ ...context, ...tides!.publisher });
      await expect(withoutQueries(session, statements, () => void publisher.books)).rejects.toThrow(
        'queries fired',
      );
      await publisher.books;
      expect((await publish())['@reverse']).toMatchObject({ publisher: { length: 2 } });
    }));
});

describe.each(served)("MikroORM's relations with $name", (database) => {
  it('are left out as unloaded collections, and are references as unloaded entities', () =>
    withCatalogue(database, openMikroOrm, async (session, statements) => {
      const book = await session.fork().findOneOrFail(session.Book, 1);
      const review = await session.fork().findOneOrFail(session.Review, 3);
      await withoutQueries(session, statements, async () => {
        expect(toJsonLd(book)).toEqual({ ...withoutRelations, publisher: { '@id': '/publishers/1' } });
        expect(toJsonLd(review)).toEqual({ ...context, ...tides!.review![2], reviewBody: undefined });
        expect(await validate(book)).toEqual([]);
      });
    }));

  it('close their cycle with a reference, when both sides are loaded', () =>
    withCatalogue(database, openMikroOrm, async ({ fork, Publisher }) => {
      const publisher = await fork().findOneOrFail(Publisher, 1, { populate: ['books'] });
      const back = { publisher: { '@id': '/publishers/1' } };
      expect(toJsonLd(publisher)['@reverse']).toMatchObject({ publisher: [back, back] });
      expect(await validate(publisher)).toEqual([]);
    }));
});

describe.each(served)("Sequelize's models with $name", (database) => {
  it('leave out what was not included', () =>
    withCatalogue(database, openSequelize, async ({ Book }) => {
      expect(toJsonLd((await Book.findByPk(1))!)).toEqual(withoutRelations);
    }));

  it('are hydrated from raw rows, whose keys have dots', () =>
    withCatalogue(database, openSequelize, async ({ Book, load }) => {
      expect(toJsonLd(hydrateAll(Book, await load({ raw: true }), { groupBy: 'id' }))).toEqual(published);
    }));
});

it.each(served.filter(({ dialect }) => dialect === 'postgres'))(
  "Kysely's JSON subqueries nest with $name",
  (database) =>
    withCatalogue(database, openKysely, async ({ db }) => {
      const book = await db
        .selectFrom(`${table('books')} as book`)
        .selectAll()
        .select((query) =>
          jsonArrayFrom(
            query
              .selectFrom(table('reviews'))
              .select(['id', 'body'])
              .whereRef('bookId', '=', 'book.id')
              .orderBy('id'),
          ).as('reviews'),
        )
        .where('id', '=', 1)
        .executeTakeFirstOrThrow();
      expect(toJsonLd(book, { as: BookRow }).review).toEqual(
        tides!.review!.map((review) => ({ ...review, itemReviewed: undefined })),
      );
    }),
);
