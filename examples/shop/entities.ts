/** The shop's entities. These annotations are all that the page's markup and the schema files come from. */
import { ItemProp, SchemaType, Unpublished } from 'entity-ld';

@SchemaType('BookStore', { id: () => '/#shop' })
export class Shop {
  @ItemProp({ required: true }) name!: string;
  @ItemProp() url = '/';
  @ItemProp() slogan?: string;
  @ItemProp('telephone') phone?: string;
  @ItemProp({ many: true }) openingHours: string[] = [];
  @ItemProp('address.streetAddress') street!: string;
  @ItemProp('address.postalCode') postcode!: string;
  @ItemProp('address.addressLocality') city!: string;
  @ItemProp('address.addressCountry', { type: 'Text' }) country!: string;
}

@SchemaType('Person')
export class Author {
  @ItemProp() name!: string;
}

@SchemaType('Organization')
export class Company {
  @ItemProp() name!: string;
  @ItemProp() legalName?: string;
}

/** With an id, a reader of both syntaxes sees one review and not two. */
@SchemaType('Review', { id: (review: Review) => `/#review-${review.id}`, nested: { author: 'Person' } })
export class Review {
  @Unpublished({ type: 'Integer' }) id!: number;
  @ItemProp('author.name') reader!: string;
  @ItemProp('reviewRating.ratingValue', { type: 'Integer' }) stars!: number;
  @ItemProp('reviewRating.bestRating', { type: 'Integer' }) mostStars = 5;
  @ItemProp('reviewRating.worstRating', { type: 'Integer' }) fewestStars = 1;
  @ItemProp('reviewBody') body!: string;
  @ItemProp('datePublished', { type: 'Date' }) writtenOn!: string;
}

@SchemaType(['Book', 'Product'], { id: (book: Book) => `/#${book.slug}` })
export class Book {
  @Unpublished({ type: 'Decimal' }) purchasePrice!: string;

  @ItemProp('sku', { required: true }) slug!: string;
  @ItemProp('name', { required: true }) title!: string;
  @ItemProp('description') blurb?: string | null;
  @ItemProp('datePublished', { type: 'Date' }) publishedOn?: string | null;
  @ItemProp('numberOfPages') pageCount?: number | null;
  @ItemProp('bookFormat', { map: { hard: 'Hardcover', paper: 'Paperback' } }) binding!: 'hard' | 'paper';

  /** From a JSON column. Each element is decided on its own. */
  @ItemProp('author', { type: () => [Author, Company, 'Text'], many: true })
  authors!: (Author | Company | string)[];

  /** From the columns of two joins. */
  @ItemProp({ type: () => Company, prefix: 'publisher_' }) publisher?: Company | null;
  @ItemProp('review', { type: () => Review, many: true, prefix: 'review_' }) reviews: Review[] = [];

  /** Flat columns, published as one nested Offer. */
  @ItemProp('offers.price', { type: 'Decimal' }) price!: string;
  @ItemProp('offers.priceCurrency') currency = 'EUR';
  @ItemProp('offers.availability', { map: { in_stock: 'InStock', sold_out: 'SoldOut' } })
  stock!: 'in_stock' | 'sold_out';

  @ItemProp('aggregateRating.bestRating', { type: 'Integer' }) mostStars = 5;
  @ItemProp('aggregateRating.worstRating', { type: 'Integer' }) fewestStars = 1;

  @ItemProp('image', { type: 'URL' })
  get cover(): string {
    return `covers/${this.slug}.svg`;
  }

  @ItemProp('aggregateRating.ratingValue', { type: 'Number' })
  get rating(): number | null {
    if (this.reviews.length === 0) return null;
    const total = this.reviews.reduce((sum, { stars }) => sum + stars, 0);
    return Math.round((10 * total) / this.reviews.length) / 10;
  }

  @ItemProp('aggregateRating.reviewCount', { type: 'Integer' })
  get reviewCount(): number | null {
    return this.reviews.length || null;
  }
}
