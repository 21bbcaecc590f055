/** A table that needs every option for real tables. */
import { ItemProp, ItemType, SchemaType } from 'entity-ld';

@SchemaType('CategoryCode')
export class Category {
  @ItemProp() name!: string;
}

export interface ProductCategory {
  position?: number;
  category: Category;
}

@SchemaType('Product', {
  id: (product: Product) => `/p/${product.code}`,
  constants: { 'offers.itemCondition': 'NewCondition', 'additionalProperty[finish].name': 'Finish' },
  nested: {
    offers: { id: (product: Product) => `/p/${product.code}#offer` },
    aggregateRating: { when: (product: Product) => product.votes > 0 },
  },
})
export class Product {
  @ItemType({ map: { book: ['Product', 'Book'], lamp: 'Product' } }) kind!: 'book' | 'lamp';
  @ItemProp(['sku', 'mpn']) code!: string;
  @ItemProp('name', { translated: true }) title!: Record<string, string>;
  @ItemProp('description', { groups: ['detail'] }) text?: string;
  @ItemProp('offers.price', { minorUnits: 'currency' }) priceCents!: number;
  @ItemProp('offers.priceCurrency') currency!: string;
  @ItemProp('additionalProperty[finish].value') finish?: string;
  @ItemProp('aggregateRating.ratingValue') stars!: number;
  @ItemProp('aggregateRating.ratingCount') votes!: number;
  @ItemProp('category', { type: () => Category, many: true, through: 'category' }) links!: ProductCategory[];
}

export const productRow = () => ({
  kind: 'book',
  code: 'B1',
  title: { en: 'Book', fi: 'Kirja' },
  text: 'Long',
  price_cents: 1999,
  currency: 'EUR',
  finish: 'Matt',
  stars: 4.5,
  votes: 2,
  links: [{ position: 1, category: { name: 'Novels' } }],
});
