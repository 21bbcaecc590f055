/** The classes and records that the races use: a flat row, and a product with ten nested objects. */
import 'reflect-metadata';
import { ItemProp, SchemaType } from 'entity-ld';

@SchemaType('PostalAddress')
export class Address {
  @ItemProp({ type: String }) streetAddress!: string;
  @ItemProp({ type: String }) addressLocality!: string;
  @ItemProp({ type: String }) postalCode!: string;
}

@SchemaType('Organization')
export class Company {
  @ItemProp({ type: String }) name!: string;
  @ItemProp({ type: Address }) address?: Address;
}

@SchemaType('Person')
export class Person {
  @ItemProp({ type: String }) name!: string;
}

@SchemaType('Offer')
export class Offer {
  @ItemProp({ type: Number }) price!: number;
  @ItemProp({ type: String }) priceCurrency!: string;
  @ItemProp({ type: Date }) validFrom!: Date;
}

@SchemaType('Review')
export class Review {
  @ItemProp({ type: String }) name!: string;
  @ItemProp({ type: String }) reviewBody!: string;
  @ItemProp({ type: [Person, Company] }) author!: Person | Company;
}

@SchemaType('Product')
export class Product {
  @ItemProp({ type: String, required: true }) name!: string;
  @ItemProp({ type: String }) sku!: string;
  @ItemProp({ type: String }) description!: string;
  @ItemProp({ type: Company }) brand!: Company;
  @ItemProp({ type: Offer, many: true }) offers!: Offer[];
  @ItemProp({ type: Review, many: true }) review!: Review[];
}

@SchemaType('Book')
export class Book {
  @ItemProp({ type: String, required: true }) name!: string;
  @ItemProp({ type: String }) isbn!: string;
  @ItemProp({ type: String }) description!: string;
  @ItemProp({ type: String }) inLanguage!: string;
  @ItemProp({ type: Number }) numberOfPages!: number;
  @ItemProp({ type: Number }) copyrightYear!: number;
  @ItemProp({ type: Boolean }) abridged!: boolean;
  @ItemProp({ type: Date }) dateModified!: Date;
}

export const bookRow = (n: number) => ({
  name: `Book ${n}`,
  isbn: `978${1_000_000_000 + n}`,
  description: `The ${n}th book of the shop, in a fine binding.`,
  inLanguage: 'en',
  numberOfPages: 100 + (n % 400),
  copyrightYear: 1990 + (n % 30),
  abridged: n % 7 === 0,
  dateModified: new Date(1_700_000_000_000 + n * 61_001),
});

export const productRecord = (n: number) => ({
  name: `Lamp ${n}`,
  sku: `L-${n}`,
  description: `A desk lamp of the ${n}th kind, with a brass arm.`,
  brand: {
    name: 'Acme',
    address: { streetAddress: `${n} High Street`, addressLocality: 'Bath', postalCode: 'BA1' },
  },
  offers: [0, 1].map((offer) => ({
    price: 19.5 + offer + (n % 50),
    priceCurrency: 'EUR',
    validFrom: new Date(1_700_000_000_000 + n * 61_001 + offer).toISOString(),
  })),
  review: [0, 1, 2].map((review) => ({
    name: `Review ${review}`,
    reviewBody: `Bright enough for page ${n}.`,
    author: { '@type': (n + review) % 3 ? 'Person' : 'Organization', name: `Reader ${review}` },
  })),
});

export type BookRow = ReturnType<typeof bookRow>;
export type ProductRecord = ReturnType<typeof productRecord>;
