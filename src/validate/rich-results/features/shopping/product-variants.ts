import { toIri } from '../../../../vocabulary/terms.js';
import type { Feature } from '../../feature.js';
import { termOf } from '../../rules/conditions.js';
import { alike } from '../../rules/group-tests.js';
import { either, given, together, type ValueTest } from '../../rules/rule.js';
import { among } from '../../rules/value-tests.js';
import { adultsOnly } from './products.js';

const ASPECTS = ['color', 'size', 'suggestedAge', 'suggestedGender', 'material', 'pattern'];

const inFull: ValueTest = (value) =>
  typeof value === 'string' && value.trim() === termOf(value) ? `"${toIri(termOf(value))}"` : undefined;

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
    given('variesBy', among(...ASPECTS), inFull),
  ],
  optional: [adultsOnly, 'url'],
};
