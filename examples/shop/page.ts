/**
 * The view, in template strings. `prop`, `scope` and `hidden` escape what they write; `text` does the rest.
 * `hidden` also writes the constants of its item.
 */
import { escapeUTF8 as text } from 'entities';
import { microdata, toJsonLdScript, type MicrodataView } from 'entity-ld';
import type { Author, Book, Company, Review, Shop } from './entities.js';

const baseUrl = 'https://shop.example/';

export function renderPage(shop: Shop, books: Book[]): string {
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${text(shop.name)}</title>
  <link rel="stylesheet" href="style.css">
  ${toJsonLdScript([shop, ...books], { baseUrl, pretty: true })}
</head>
<body>
${renderShop(shop)}
<main>${books.map(renderBook).join('')}
</main>
<footer>An invented shop. View the source to see its microdata and JSON-LD.</footer>
</body>
</html>
`;
}

function renderShop(shop: Shop): string {
  const view = microdata(shop, { baseUrl });
  const address = view.item('address');
  const hours = view.items('openingHours').map(({ scope, value }) => `<span ${scope}>${text(value!)}</span>`);
  return `<header ${view.scope}>
  <div>
    <h1 ${view.prop('name')}>${text(shop.name)}</h1>${view.hidden()}
    <p ${view.prop('slogan')}>${text(shop.slogan ?? '')}</p>
  </div>
  <address>
    <span ${address.scope}>
      <span ${address.prop('street')}>${text(shop.street)}</span>,
      <span ${address.prop('city')}>${text(shop.city)}</span>${address.hidden('postcode', 'country')}
    </span>
    <span>${hours.join(' · ')}</span>
    <span ${view.prop('phone')}>${text(shop.phone ?? '')}</span>
  </address>
</header>`;
}

function renderBook(book: Book): string {
  const view = microdata(book, { baseUrl });
  return `
  <article id="${text(book.slug)}" ${view.scope}>
    <img src="${text(book.cover)}" alt="" width="200" height="300">${view.hidden('cover', 'slug')}
    <div>
      <h2 ${view.prop('title')}>${text(book.title)}</h2>
      <p class="authors">by ${view.items('authors').map(renderAuthor).join(' and ')}</p>
      <p ${view.prop('blurb')}>${text(book.blurb ?? '')}</p>
      <ul class="facts">${renderFacts(book, view)}</ul>
      ${renderOffer(book, view.item('offers'))}
    </div>
    <section>
      ${renderRating(book, view.item('aggregateRating'))}${view.items('reviews').map(renderReview).join('')}
    </section>
  </article>`;
}

function renderAuthor(view: MicrodataView<Author | Company | string>): string {
  const author = view.value!;
  if (typeof author === 'string') return `<span ${view.scope}>${text(author)}</span>`;
  const legalName = 'legalName' in author ? view.hidden('legalName') : '';
  return `<span ${view.scope}><span ${view.prop('name')}>${text(author.name)}</span>${legalName}</span>`;
}

function renderFacts(
  { binding, pageCount, publisher, publishedOn }: Book,
  view: MicrodataView<Book>,
): string {
  const company = view.item('publisher');
  return [
    `${binding === 'hard' ? 'Hardcover' : 'Paperback'}${view.hidden('binding')}`,
    pageCount && `<data ${view.prop('pageCount', 'data')}>${pageCount}</data> pages`,
    publisher && `<span ${company.scope}><span ${company.prop('name')}>${text(publisher.name)}</span></span>`,
    publishedOn && `<time ${view.prop('publishedOn', 'time')}>${month(publishedOn)}</time>`,
  ]
    .map((fact) => (fact ? `<li>${fact}</li>` : ''))
    .join('');
}

export function priceOf({ priceCents, currency }: Book): string {
  if (priceCents === null) return 'Not for sale';
  return (priceCents / 100).toLocaleString('en-IE', { style: 'currency', currency });
}

function renderOffer(book: Book, offer: MicrodataView<Book>): string {
  const { priceCents, stock } = book;
  if (priceCents === null) return `<p class="offer sold_out">${priceOf(book)}</p>`;
  return `<p class="offer" ${offer.scope}>
        <data ${offer.prop('priceCents', 'data')}>${priceOf(book)}</data>
        <span class="${stock}">${stock === 'in_stock' ? 'In stock' : 'Sold out'}</span>
        ${offer.hidden('currency', 'stock')}
      </p>`;
}

function renderRating({ rating, reviewCount }: Book, view: MicrodataView<Book>): string {
  if (rating === null) return '<h3>No reviews yet</h3>';
  return `<h3 ${view.scope}>
        <data ${view.prop('rating', 'data')}>${rating.toFixed(1)}</data> out of 5, from
        <span ${view.prop('reviewCount')}>${reviewCount}</span> ${reviewCount === 1 ? 'reader' : 'readers'}
        ${view.hidden()}
      </h3>`;
}

function renderReview(view: MicrodataView<Review>): string {
  const { id, stars, body, reader, writtenOn } = view.value!;
  const author = view.item('author');
  return `
      <figure id="review-${id}" ${view.scope}>
        <blockquote ${view.prop('body')}>${text(body)}</blockquote>
        <figcaption>
          <span class="stars" role="img" aria-label="${stars} out of 5">${'★'.repeat(stars).padEnd(5, '☆')}</span>
          ${view.hidden('stars')}
          <span ${author.scope}><span ${author.prop('reader')}>${text(reader)}</span></span>,
          <time ${view.prop('writtenOn', 'time')}>${month(writtenOn)}</time>
        </figcaption>
      </figure>`;
}

function month(day: string): string {
  return new Date(day).toLocaleDateString('en-IE', { month: 'long', year: 'numeric', timeZone: 'UTC' });
}
