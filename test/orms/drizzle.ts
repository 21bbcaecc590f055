import * as mysqlCore from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import { drizzle as onSqlJs } from 'drizzle-orm/sql-js';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import * as data from '../support/catalogue.js';
import { table } from '../support/databases.js';
import type { Setup } from './session.js';

/** Drizzle has a set of builders for each dialect. */
const builders: Record<string, any> = {
  postgres: {
    ...pgCore,
    define: pgCore.pgTable,
    instant: () => pgCore.timestamp({ withTimezone: true }),
    connect: ({ url }, options) => onPostgres({ connection: { connectionString: url, max: 1 }, ...options }),
  },
  mariadb: {
    ...mysqlCore,
    define: mysqlCore.mysqlTable,
    integer: mysqlCore.int,
    numeric: mysqlCore.decimal,
    instant: () => mysqlCore.datetime({ fsp: 3 }),
    connect: ({ url }, options) => onMysql({ connection: { uri: url, connectionLimit: 1 }, ...options }),
  },
  sqlite: {
    ...sqliteCore,
    define: sqliteCore.sqliteTable,
    date: sqliteCore.text,
    instant: () => sqliteCore.integer({ mode: 'timestamp_ms' }),
    boolean: () => sqliteCore.integer({ mode: 'boolean' }),
    json: () => sqliteCore.text({ mode: 'json' }),
    connect: ({ sqlJs }, options) => onSqlJs(sqlJs, options),
  },
};

export async function openDrizzle(setup: Setup) {
  const { define, integer, text, date, instant, numeric, boolean, json, connect } = builders[setup.dialect];
  const columns = {
    publishers: { id: integer(), name: text() },
    authors: { id: integer(), name: text() },
    books: {
      id: integer(),
      title: text(),
      publishedOn: date(),
      revisedAt: instant(),
      price: numeric(),
      abridged: boolean(),
      keywords: json(),
      stock: text(),
      publisherId: integer(),
    },
    credits: { bookId: integer(), authorId: integer() },
    reviews: { id: integer(), body: text(), bookId: integer() },
  };
  const tables = Object.entries(columns).map(([name, shape]) => [name, define(table(name), shape)]);
  const db = connect(setup, { casing: 'snake_case', logger: { logQuery: setup.log } });

  return {
    as: data.BookRow,
    async store() {
      for (const [name, target] of tables) await db.insert(target).values(data[name]);
    },
    async load() {
      const rows: any = {};
      for (const [name, target] of tables)
        rows[name] = await db
          .select()
          .from(target)
          .orderBy(target.id ?? target.bookId);
      return data.nested(rows);
    },
    close: async () => db.$client?.end?.(),
  };
}
