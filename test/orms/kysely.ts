import { CamelCasePlugin, Kysely, MysqlDialect, PostgresDialect } from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import * as data from '../support/catalogue.js';
import { table } from '../support/databases.js';
import type { Setup } from './session.js';

const names = ['publishers', 'authors', 'books', 'credits', 'reviews'];

export async function openKysely({ dialect, url, log }: Setup) {
  const db = new Kysely<any>({
    dialect:
      dialect === 'postgres'
        ? new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 1 }) })
        : new MysqlDialect({ pool: createPool({ uri: url, connectionLimit: 1 }) as never }),
    plugins: [new CamelCasePlugin()],
    log: ({ query }) => log(query.sql),
  });

  return {
    db,
    as: data.BookRow,
    async store() {
      const books = data.books.map((book) => ({
        ...book,
        keywords: book.keywords && JSON.stringify(book.keywords),
      }));
      for (const name of names)
        await db
          .insertInto(table(name))
          .values({ ...data, books }[name])
          .execute();
    },
    async load() {
      const rows: any = {};
      for (const name of names)
        rows[name] = await db
          .selectFrom(table(name))
          .selectAll()
          .orderBy(name === 'credits' ? 'bookId' : 'id')
          .execute();
      return data.nested(rows);
    },
    close: () => db.destroy(),
  };
}
