import { setImmediate } from 'node:timers/promises';
import * as library from 'entity-ld';
import { expect } from 'vitest';
import { tablesFor } from '../support/catalogue.js';
import { withTables, type Connection, type Database, type Dialect } from '../support/databases.js';

export type Decorators = Pick<typeof library, 'SchemaType' | 'ItemProp' | 'Unpublished'>;

/** For the same classes as they were before they were annotated. */
const nothing = () => () => undefined;
export const withoutAnnotations: Decorators = {
  SchemaType: nothing,
  ItemProp: nothing,
  Unpublished: nothing,
};

export interface Setup extends Connection {
  dialect: Dialect;
  decorators: Decorators;
  log(statement: string): void;
}

export interface Session {
  store(): Promise<unknown>;
  /** The books in order, with all their relations. */
  load(): Promise<object[]>;
  /** Saves whatever the ORM believes has changed. */
  save?(books: object[]): Promise<unknown>;
  /** The class that plain rows are published as. */
  as?: new () => object;
  close(): Promise<unknown>;
}

/** Stores the catalogue through an ORM. `statements` is all the SQL that it sends. */
export async function withCatalogue<S extends Session, T>(
  database: Database,
  open: (setup: Setup) => Promise<S>,
  use: (session: S, statements: string[]) => Promise<T>,
  decorators: Decorators = library,
) {
  const { dialect } = database;
  return withTables(await database.connect(), tablesFor(dialect), async (connection) => {
    const statements: string[] = [];
    const session = await open({ ...connection, dialect, decorators, log: (sql) => statements.push(sql) });
    try {
      await session.store();
      return await use(session, statements);
    } finally {
      await session.close();
    }
  });
}

/** A query that the work set off is ahead of `load` in the one connection's queue, and shows in the count. */
export async function withoutQueries<T>(session: Pick<Session, 'load'>, statements: string[], work: () => T) {
  const countLoad = async (first: () => unknown) => {
    const before = statements.length;
    await first();
    await setImmediate();
    await session.load();
    return statements.length - before;
  };
  let result!: Awaited<T>;
  const alone = await countLoad(() => undefined);
  const afterWork = await countLoad(async () => (result = await work()));
  expect(alone).toBeGreaterThan(0);
  expect(afterWork - alone, 'queries fired').toBe(0);
  return result;
}
