import {
  BelongsTo,
  BelongsToMany,
  Column,
  DataType,
  ForeignKey,
  HasMany,
  Model,
  PrimaryKey,
  Sequelize,
  Table,
} from 'sequelize-typescript';
import * as data from '../support/catalogue.js';
import { table } from '../support/databases.js';
import type { Setup } from './session.js';

function defineModels({ decorators: { SchemaType, ItemProp, Unpublished } }: Setup) {
  const inTable = (name) => Table({ tableName: table(name), timestamps: false, underscored: true });

  @inTable('publishers')
  @SchemaType('Organization', data.idIn('publishers'))
  class Publisher extends Model {
    @PrimaryKey @Column @Unpublished() declare id: number;
    @Column @ItemProp() declare name: string;
  }

  @inTable('authors')
  @SchemaType('Person', data.idIn('authors'))
  class Author extends Model {
    @PrimaryKey @Column @Unpublished() declare id: number;
    @Column @ItemProp() declare name: string;
  }

  @inTable('books')
  @SchemaType('Book', data.idIn('books'))
  class Book extends Model {
    @PrimaryKey @Column @Unpublished() declare id: number;
    @Column @ItemProp('name') declare title: string;
    @Column(DataType.DATEONLY) @ItemProp('datePublished') declare publishedOn: string | null;
    @Column(DataType.DATE(3)) @ItemProp('dateModified') declare revisedAt: Date | null;
    @Column(DataType.DECIMAL) @ItemProp('offers.price', { type: 'Decimal' }) declare price: string | null;
    @Column(DataType.TEXT) @ItemProp('offers.availability', { map: data.stocks }) declare stock:
      string | null;
    @Column(DataType.BOOLEAN) @ItemProp() declare abridged: boolean | null;
    @Column(DataType.JSON) @ItemProp({ many: true }) declare keywords: string[] | null;
    @ForeignKey(() => Publisher) @Column declare publisherId: number;
    @BelongsTo(() => Publisher) @ItemProp({ prefix: 'publisher.' }) declare publisher: Publisher;
    @BelongsToMany(() => Author, () => Credit)
    @ItemProp('author', { type: () => Author, prefix: 'authors.' })
    declare authors: Author[];
    @HasMany(() => Review)
    @ItemProp('review', { type: () => Review, prefix: 'reviews.' })
    declare reviews: Review[];
  }

  @inTable('credits')
  class Credit extends Model {
    @ForeignKey(() => Book) @Column declare bookId: number;
    @ForeignKey(() => Author) @Column declare authorId: number;
  }

  @inTable('reviews')
  @SchemaType('Review', data.idIn('reviews'))
  class Review extends Model {
    @PrimaryKey @Column @Unpublished() declare id: number;
    @Column @ItemProp('reviewBody') declare body: string;
    @ForeignKey(() => Book) @Column declare bookId: number;
    @BelongsTo(() => Book) @ItemProp('itemReviewed', { prefix: 'book.' }) declare book: Book;
  }

  return { Publisher, Author, Book, Credit, Review };
}

export async function openSequelize(setup: Setup) {
  const models = defineModels(setup);
  const { Publisher, Author, Book, Credit, Review } = models;
  const sequelize = new Sequelize(setup.url!, {
    models: Object.values(models),
    pool: { max: 1 },
    logQueryParameters: true,
    logging: setup.log,
  });

  return {
    ...models,
    async store() {
      await Publisher.bulkCreate(data.publishers);
      await Author.bulkCreate(data.authors);
      for (const book of data.books) await Book.create(book);
      await Credit.bulkCreate(data.credits);
      await Review.bulkCreate(data.reviews);
    },
    load: (options = {}) =>
      Book.findAll({
        include: [Publisher, Author, { model: Review, include: [Book] }],
        order: ['id', ['authors', 'id', 'ASC'], ['reviews', 'id', 'ASC']],
        ...options,
      }),
    save: (books) => Promise.all(books.map((book) => book.save())),
    close: () => sequelize.close(),
  };
}
