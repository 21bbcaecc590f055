import {
  Collection,
  Entity,
  ManyToMany,
  ManyToOne,
  MetadataStorage,
  MikroORM,
  OneToMany,
  PrimaryKey,
  Property,
  type Ref,
  type Rel,
} from '@mikro-orm/core';
import { MariaDbDriver } from '@mikro-orm/mariadb';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { ValidateNested } from 'class-validator';
import * as data from '../support/catalogue.js';
import { table } from '../support/databases.js';
import type { Setup } from './session.js';

function defineEntities({ decorators: { SchemaType, ItemProp, Unpublished } }: Setup) {
  const nullable = true;
  // MikroORM files classes under their names, and these are defined anew for each test.
  MetadataStorage.clear();

  @Entity({ tableName: table('publishers') })
  @SchemaType('Organization', data.idIn('publishers'))
  class Publisher {
    @PrimaryKey() @Unpublished() id!: number;
    @Property() @ItemProp({ required: true }) name!: string;

    @OneToMany(() => Book, 'publisher')
    @ValidateNested()
    @ItemProp('publisher', { type: () => Book, many: true, reverse: true })
    books = new Collection<Book>(this);
  }

  @Entity({ tableName: table('authors') })
  @SchemaType('Person', data.idIn('authors'))
  class Author {
    @PrimaryKey() @Unpublished() id!: number;
    @Property() @ItemProp() name!: string;
  }

  @Entity({ tableName: table('books') })
  @SchemaType('Book', data.idIn('books'))
  class Book {
    @PrimaryKey() @Unpublished() id!: number;
    @Property() @ItemProp('name') title!: string;
    @Property({ type: 'date', nullable }) @ItemProp('datePublished') publishedOn!: string | null;
    @Property({ type: 'datetime', length: 3, nullable }) @ItemProp('dateModified') revisedAt!: Date | null;
    @Property({ type: 'decimal', scale: 2, nullable }) @ItemProp('offers.price', { type: 'Decimal' }) price!:
      string | null;
    @Property({ type: 'text', nullable }) @ItemProp('offers.availability', { map: data.stocks }) stock!:
      string | null;
    @Property({ type: 'boolean', nullable }) @ItemProp() abridged!: boolean | null;
    @Property({ type: 'json', nullable }) @ItemProp({ many: true }) keywords!: string[] | null;
    @ManyToOne(() => Publisher, { nullable })
    @ItemProp({ type: () => Publisher })
    publisher!: Rel<Publisher> | null;

    @ManyToMany({
      entity: () => Author,
      pivotTable: table('credits'),
      joinColumn: 'book_id',
      inverseJoinColumn: 'author_id',
    })
    @ItemProp('author', { type: () => Author, many: true })
    authors = new Collection<Author>(this);

    @OneToMany(() => Review, 'book')
    @ItemProp('review', { type: () => Review, many: true })
    reviews = new Collection<Review>(this);
  }

  @Entity({ tableName: table('reviews') })
  @SchemaType('Review', data.idIn('reviews'))
  class Review {
    @PrimaryKey() @Unpublished() id!: number;
    @Property({ type: 'text', lazy: true, ref: true }) @ItemProp('reviewBody') body!: Ref<string>;
    @ManyToOne(() => Book, { ref: true }) @ItemProp('itemReviewed', { type: () => Book }) book!: Ref<Book>;
  }

  return { Publisher, Author, Book, Review };
}

export async function openMikroOrm(setup: Setup) {
  const entities = defineEntities(setup);
  const { Publisher, Author, Book, Review } = entities;
  const orm = await MikroORM.init({
    driver: (setup.dialect === 'postgres' ? PostgreSqlDriver : MariaDbDriver) as typeof PostgreSqlDriver,
    clientUrl: setup.url,
    pool: { min: 1, max: 1 },
    ensureDatabase: false,
    entities: Object.values(entities),
    debug: ['query', 'query-params'],
    colors: false,
    logger: (line) => setup.log(line.replace(/^\[query\] | \[took .*$/g, '')),
  });
  let em = orm.em.fork();

  return {
    ...entities,
    fork: () => orm.em.fork(),
    async store() {
      for (const publisher of data.publishers) em.create(Publisher, publisher);
      for (const author of data.authors) em.create(Author, author);
      for (const { publisherId, ...book } of data.books) {
        const authors = data.credits
          .filter(({ bookId }) => bookId === book.id)
          .map(({ authorId }) => authorId);
        em.create(Book, { ...book, publisher: publisherId, authors });
      }
      for (const { bookId, ...review } of data.reviews) em.create(Review, { ...review, book: bookId });
      await em.flush();
    },
    load: () =>
      (em = orm.em.fork()).findAll(Book, {
        populate: ['publisher', 'authors', 'reviews.body'],
        orderBy: { id: 'asc', authors: { id: 'asc' }, reviews: { id: 'asc' } },
      }),
    save: () => em.flush(),
    close: () => orm.close(),
  };
}
