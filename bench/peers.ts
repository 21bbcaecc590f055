/** The same work by class-transformer, by zod and by hand. */
import { Type } from 'class-transformer';
import { z } from 'zod';
import {
  Address,
  Book,
  Company,
  Offer,
  Person,
  Product,
  Review,
  type BookRow,
  type ProductRecord,
} from './catalogue.js';

// class-transformer gets classes of its own, so that neither library reads the other's decorators.
class TransformerAddress {}
class TransformerPerson {}
class TransformerCompany {
  @Type(() => TransformerAddress) address?: TransformerAddress;
}
class TransformerOffer {
  @Type(() => Date) validFrom!: Date;
}
class TransformerReview {
  @Type(() => Object, {
    discriminator: {
      property: '@type',
      subTypes: [
        { name: 'Person', value: TransformerPerson },
        { name: 'Organization', value: TransformerCompany },
      ],
    },
    // Otherwise it deletes the key from its input.
    keepDiscriminatorProperty: true,
  })
  author!: object;
}
export class TransformerProduct {
  @Type(() => TransformerCompany) brand!: TransformerCompany;
  @Type(() => TransformerOffer) offers!: TransformerOffer[];
  @Type(() => TransformerReview) review!: TransformerReview[];
}
export class TransformerBook {
  @Type(() => Date) dateModified!: Date;
}

const text = z.string();
const zodAddress = z.object({ streetAddress: text, addressLocality: text, postalCode: text });
const zodCompany = z.object({ name: text, address: zodAddress.optional() });
const zodAuthor = z.discriminatedUnion('@type', [
  z.object({ '@type': z.literal('Person'), name: text }),
  zodCompany.extend({ '@type': z.literal('Organization') }),
]);

export const zodProduct = z.object({
  name: text,
  sku: text,
  description: text,
  brand: zodCompany,
  offers: z.array(z.object({ price: z.number(), priceCurrency: text, validFrom: z.coerce.date() })),
  review: z.array(z.object({ name: text, reviewBody: text, author: zodAuthor })),
});

export const zodBook = z.object({
  name: text,
  isbn: text,
  description: text,
  inLanguage: text,
  numberOfPages: z.number(),
  copyrightYear: z.number(),
  abridged: z.boolean(),
  dateModified: z.date(),
});

export function mapBook(row: BookRow): Book {
  const book = new Book();
  book.name = row.name;
  book.isbn = row.isbn;
  book.description = row.description;
  book.inLanguage = row.inLanguage;
  book.numberOfPages = row.numberOfPages;
  book.copyrightYear = row.copyrightYear;
  book.abridged = row.abridged;
  book.dateModified = row.dateModified;
  return book;
}

export function mapProduct(record: ProductRecord): Product {
  const product = new Product();
  product.name = record.name;
  product.sku = record.sku;
  product.description = record.description;
  product.brand = new Company();
  product.brand.name = record.brand.name;
  const address = (product.brand.address = new Address());
  address.streetAddress = record.brand.address.streetAddress;
  address.addressLocality = record.brand.address.addressLocality;
  address.postalCode = record.brand.address.postalCode;
  product.offers = record.offers.map(({ price, priceCurrency, validFrom }) => {
    const offer = new Offer();
    offer.price = price;
    offer.priceCurrency = priceCurrency;
    offer.validFrom = new Date(validFrom);
    return offer;
  });
  product.review = record.review.map(({ name, reviewBody, author }) => {
    const review = new Review();
    review.name = name;
    review.reviewBody = reviewBody;
    review.author = author['@type'] === 'Person' ? new Person() : new Company();
    review.author.name = author.name;
    return review;
  });
  return product;
}

export const bookJsonLd = (book: Book): object => ({
  '@context': 'https://schema.org',
  '@type': 'Book',
  name: book.name,
  isbn: book.isbn,
  description: book.description,
  inLanguage: book.inLanguage,
  numberOfPages: book.numberOfPages,
  copyrightYear: book.copyrightYear,
  abridged: book.abridged,
  dateModified: book.dateModified.toISOString(),
});

export const productJsonLd = ({ name, sku, description, brand, offers, review }: Product): object => ({
  '@context': 'https://schema.org',
  '@type': 'Product',
  name,
  sku,
  description,
  brand: {
    '@type': 'Organization',
    name: brand.name,
    address: brand.address && {
      '@type': 'PostalAddress',
      streetAddress: brand.address.streetAddress,
      addressLocality: brand.address.addressLocality,
      postalCode: brand.address.postalCode,
    },
  },
  offers: offers.map(({ price, priceCurrency, validFrom }) => ({
    '@type': 'Offer',
    price,
    priceCurrency,
    validFrom: validFrom.toISOString(),
  })),
  review: review.map(({ name, reviewBody, author }) => ({
    '@type': 'Review',
    name,
    reviewBody,
    author: { '@type': author instanceof Person ? 'Person' : 'Organization', name: author.name },
  })),
});
