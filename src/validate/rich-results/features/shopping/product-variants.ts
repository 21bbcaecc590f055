import type { Feature } from '../../feature.js';
import { alike } from '../../rules/group-tests.js';
import { either, given, together } from '../../rules/rule.js';
import { among } from '../../rules/value-tests.js';
import { adultsOnly } from './products.js';

export const productVariants: Feature = {
  name: 'Product variants',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/product-variants',
  asOf: '2026-05',
  types: ['ProductGroup'],
  required: [
    'name',
    either(['productGroupID'], ['hasVariant.inProductGroupWithID']),
    together(['productGroupID', 'hasVariant.inProductGroupWithID'], alike),
  ],
  recommended: [
    'aggregateRating',
    'brand.name',
    'description',
    'hasVariant',
    'review',
    'variesBy',
    given('variesBy', among('color', 'size', 'suggestedAge', 'suggestedGender', 'material', 'pattern')),
  ],
  optional: [adultsOnly, 'url'],
};
