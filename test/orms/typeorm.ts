import { IsOptional, ValidateNested } from 'class-validator';
import {
  AbstractLogger,
  Column,
  DataSource,
  Entity,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  type Relation,
} from 'typeorm';
import * as data from '../support/catalogue.js';
import { table } from '../support/databases.js';
import type { Setup } from './session.js';

function defineEntities({ dialect, decorators: { SchemaType, ItemProp, Unpublished } }: Setup) {
  const nullable = true;

  @Entity(table('publishers'))
  @SchemaType('Organization', data.idIn('publishers'))
  class Publisher {
    @PrimaryColumn() @Unpublished() id!: number;
    @Column() @ItemProp() name!: string;

    @OneToMany(() => Book, (book) => book.publisher, { lazy: true })
    @IsOptional()
    @ValidateNested()
    @ItemProp('publisher', { type: () => Book, many: true, reverse: true })
    books!: Promise<Book[]>;
  }

  @Entity(table('authors'))
  @SchemaType('Person', data.idIn('authors'))
  class Author {
    @PrimaryColumn() @Unpublished() id!: number;
    @Column() @ItemProp() name!: string;
  }

  @Entity(table('books'))
  @SchemaType('Book', data.idIn('books'))
  class Book {
    @PrimaryColumn() @Unpublished() id!: number;
    @Column() @ItemProp('name') title!: string;
    @Column('date', { name: 'published_on', nullable }) @ItemProp('datePublished') publishedOn!:
      string | null;

    @Column(dialect === 'postgres' ? 'timestamptz' : 'datetime', { name: 'revised_at', nullable })
    @ItemProp('dateModified')
    revisedAt!: Date | null;

    @Column('numeric', { nullable }) @ItemProp('offers.price', { type: 'Decimal' }) price!: string | null;
    @Column('text', { nullable }) @ItemProp('offers.availability', { map: data.stocks }) stock!:
      string | null;
    @Column('boolean', { nullable }) @ItemProp() abridged!: boolean | null;
    @Column('json', { nullable }) @ItemProp({ many: true }) keywords!: string[] | null;

    @ManyToOne(() => Publisher, (publisher) => publisher.books, { nullable })
    @JoinColumn({ name: 'publisher_id' })
    @ItemProp({ type: () => Publisher })
    publisher!: Relation<Publisher> | null;

    @ManyToMany(() => Author)
    @JoinTable({
      name: table('credits'),
      joinColumn: { name: 'book_id' },
      inverseJoinColumn: { name: 'author_id' },
    })
    @ItemProp('author', { type: () => Author })
    authors!: Author[];

    @OneToMany(() => Review, (review) => review.book)
    @ItemProp('review', { type: () => Review })
    reviews!: Review[];
  }

  @Entity(table('reviews'))
  @SchemaType('Review', data.idIn('reviews'))
  class Review {
    @PrimaryColumn() @Unpublished() id!: number;
    @Column() @ItemProp('reviewBody') body!: string;

    @ManyToOne(() => Book, (book) => book.reviews, { lazy: true })
    @JoinColumn({ name: 'book_id' })
    @ItemProp('itemReviewed', { type: () => Book })
    book!: Promise<Book>;
  }

  return { Publisher, Author, Book, Review };
}

export async function openTypeOrm(setup: Setup) {
  const entities = defineEntities(setup);
  const { Publisher, Author, Book, Review } = entities;
  class Logger extends AbstractLogger {
    override logQuery = (sql, parameters) => setup.log(`${sql} ${JSON.stringify(parameters)}`);
    protected writeLog() {}
  }
  const source = await new DataSource({
    ...(setup.dialect === 'sqlite'
      ? { type: 'sqljs', database: setup.sqlJs!.export() }
      : { type: setup.dialect as 'postgres', url: setup.url, poolSize: 1 }),
    entities: Object.values(entities),
    logger: new Logger(),
  }).initialize();
  const { manager } = source;

  return {
    ...entities,
    manager,
    async store() {
      await manager.save(manager.create(Publisher, data.publishers));
      await manager.save(manager.create(Author, data.authors));
      await manager.save(
        manager.create(Book, data.nested(data).map((book) => ({ ...book, reviews: undefined })) as object[]),
      );
      await manager.insert(
        Review,
        data.reviews.map(({ bookId, ...review }) => ({ ...review, book: { id: bookId } as never })),
      );
    },
    load: () =>
      manager.find(Book, {
        relations: { publisher: true, authors: true, reviews: { book: true } },
        order: { id: 'ASC', authors: { id: 'ASC' }, reviews: { id: 'ASC' } },
      }),
    save: (books) => manager.save(books),
    close: () => source.destroy(),
  };
}
