import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';

/** One row for each review, so a book's columns repeat. A book without reviews has one row, with nulls. */
const BOOKS = `
  SELECT books.*,
         round(avg(reviews.stars) OVER book, 1) AS rating,
         count(reviews.id) OVER book            AS review_count,
         publishers.name    AS publisher_name,
         reviews.id         AS review_id,
         reviews.reader     AS review_reader,
         reviews.stars      AS review_stars,
         reviews.body       AS review_body,
         reviews.written_on AS review_written_on
  FROM books
  LEFT JOIN publishers ON publishers.id = books.publisher_id
  LEFT JOIN reviews ON reviews.book_id = books.id
  WINDOW book AS (PARTITION BY books.id)
  ORDER BY books.id, reviews.written_on DESC`;

/** Starts PostgreSQL in this process, and gives the rows as its driver does. */
export async function selectRows(): Promise<{ shopRow: unknown; bookRows: unknown[] }> {
  const database = new PGlite();
  try {
    await database.exec(readFileSync(new URL('shop.sql', import.meta.url), 'utf8'));
    const shops = await database.query('SELECT * FROM shops');
    const books = await database.query(BOOKS);
    return { shopRow: shops.rows[0], bookRows: books.rows };
  } finally {
    await database.close();
  }
}
