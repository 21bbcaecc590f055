-- An ordinary schema that knows nothing of schema.org. The shop, its books and its people are invented.
CREATE TABLE shops (
  name text, slogan text, phone text, opening_hours text[],
  street text, postcode text, city text, country char(2)
);

CREATE TABLE publishers (id serial PRIMARY KEY, name text NOT NULL);

CREATE TABLE books (
  id serial PRIMARY KEY,
  slug text UNIQUE NOT NULL,
  title text NOT NULL,
  blurb text,
  authors jsonb NOT NULL,
  publisher_id integer REFERENCES publishers,
  published_on date,
  binding text NOT NULL,
  page_count integer,
  price numeric(8, 2) NOT NULL,
  purchase_price numeric(8, 2) NOT NULL,
  stock text NOT NULL
);

CREATE TABLE reviews (
  id serial PRIMARY KEY,
  book_id integer NOT NULL REFERENCES books,
  reader text NOT NULL,
  stars smallint NOT NULL,
  body text NOT NULL,
  written_on date NOT NULL
);

INSERT INTO shops VALUES (
  'Tide & Lantern', 'Books for people who live near water, or wish they did.', '+353 20 912 0142',
  '{"Tu-Fr 10:00-18:00", "Sa 10:00-16:00"}', '4 Ropewalk Lane', 'H91 X0X0', 'Galway', 'IE'
);

INSERT INTO publishers (name) VALUES ('Slipway Press'), ('Northlight Editions');

INSERT INTO books
  (slug, title, blurb, authors, publisher_id, published_on, binding, page_count, price, purchase_price, stock)
VALUES
  ('the-salt-ledger', 'The Salt Ledger',
   'A harbour clerk finds one ship too many in the accounts of 1911, and sets out to meet it.',
   '[{"@type": "Person", "name": "Maren Oakhollow"}]',
   1, '2024-03-10', 'hard', 352, 24.90, 13.37, 'in_stock'),
  ('rock-pools', 'Rock Pools',
   'A pocket guide to 140 creatures <5 cm long, and to putting the stone back as you found it.',
   '[{"@type": "Person", "name": "Tomás Ferreiro"}, {"legalName": "West Shore Field Club CLG", "name": "West Shore Field Club"}]',
   2, '2022-06-01', 'paper', 208, 16.50, 8.11, 'in_stock'),
  ('night-crossing', 'Night Crossing',
   'Forty poems found in the visitors'' books of a ferry that no longer sails.',
   '["A Deckhand"]',
   NULL, NULL, 'paper', 64, 12.00, 5.23, 'sold_out');

INSERT INTO reviews (book_id, reader, stars, body, written_on) VALUES
  (1, 'Ines', 5, 'I missed my stop twice. Bookkeeping has never been this tense.', '2024-04-02'),
  (1, 'Callum', 4, 'Slow as a tide, and as hard to argue with.', '2024-05-19'),
  (2, 'Priya', 5, 'It has been dropped in the sea & is still the best guide we own.', '2023-08-07'),
  (2, 'Oisín', 5, 'My daughter now corrects strangers about limpets.', '2024-07-21'),
  (2, 'Hanne', 4, 'Lovely plates. More seaweed, please.', '2024-09-03'),
  (3, 'Jonah', 4, 'Short enough for one crossing. I read it on three.', '2023-11-30');
