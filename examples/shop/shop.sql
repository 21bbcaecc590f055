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
  cover text NOT NULL,
  authors jsonb NOT NULL,
  publisher_id integer REFERENCES publishers,
  published_on date,
  binding text NOT NULL,
  page_count integer,
  price_cents integer, -- NULL where the book is not for sale
  cost_cents integer NOT NULL,
  currency char(3) NOT NULL DEFAULT 'EUR',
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
  (slug, title, cover, blurb, authors, publisher_id, published_on, binding, page_count, price_cents, cost_cents, stock)
VALUES
  ('the-salt-ledger', 'The Salt Ledger', 'covers/the-salt-ledger.svg',
   'A harbour clerk finds one ship too many in the accounts of 1911, and sets out to meet it.',
   '[{"@type": "Person", "name": "Maren Oakhollow"}]',
   1, '2024-03-10', 'hard', 352, 2490, 1337, 'in_stock'),
  ('rock-pools', 'Rock Pools', 'covers/rock-pools.svg',
   'A pocket guide to 140 creatures <5 cm long, and to putting the stone back as you found it.',
   '[{"@type": "Person", "name": "Tomás Ferreiro"}, {"legalName": "West Shore Field Club CLG", "name": "West Shore Field Club"}]',
   2, '2022-06-01', 'paper', 208, 1650, 811, 'sold_out'),
  ('night-crossing', 'Night Crossing', 'covers/night-crossing.svg',
   'Forty poems found in the visitors'' books of a ferry that no longer sails.',
   '["A Deckhand"]',
   NULL, NULL, 'paper', 64, NULL, 523, 'sold_out'),
  ('keeping-the-light', 'Keeping the Light', 'covers/keeping-the-light.svg',
   'The last keeper of Carrig Head on thirty winters, one lamp and a great many stairs.',
   '[{"@type": "Person", "name": "Bríd Tolland"}]',
   1, '2025-02-14', 'hard', 276, 2100, 1149, 'in_stock');

INSERT INTO reviews (book_id, reader, stars, body, written_on) VALUES
  (1, 'Ines', 5, 'I missed my stop twice. Bookkeeping has never been this tense.', '2024-04-02'),
  (1, 'Callum', 4, 'Slow as a tide, and as hard to argue with.', '2024-05-19'),
  (2, 'Priya', 5, 'It has been dropped in the sea & is still the best guide we own.', '2023-08-07'),
  (2, 'Oisín', 5, 'My daughter now corrects strangers about limpets.', '2024-07-21'),
  (2, 'Hanne', 4, 'Lovely plates. More seaweed, please.', '2024-09-03'),
  (3, 'Jonah', 4, 'Short enough for one crossing. I read it on three.', '2023-11-30');
