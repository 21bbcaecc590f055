/** The same work by typia. Its calls are empty until typia-transform.ts has compiled them. */
import typia from 'typia';
import type { ProductRecord } from './catalogue.js';

const assertClone = typia.misc.createAssertClone<ProductRecord>();

/** Checks and copies a record. typia converts nothing, so the dates are revived by hand. */
export function typiaProduct(record: unknown): object {
  const product = assertClone(record);
  for (const offer of product.offers) (offer as { validFrom: unknown }).validFrom = new Date(offer.validFrom);
  return product;
}
