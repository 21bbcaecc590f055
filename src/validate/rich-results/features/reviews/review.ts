import type { Feature } from '../../feature.js';
import { any, holds, not } from '../../rules/conditions.js';
import { each } from '../../rules/rule.js';
import { weighsProduct } from './pros-and-cons.js';
import { reviewedItem, soundReview, statedScale } from './ratings.js';

export const review: Feature = {
  name: 'Review',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/review-snippet',
  asOf: '2026-05',
  types: ['Review'],
  except: ['ClaimReview', 'MediaReview'],
  // An editor's list of pros and cons needs no stars.
  when: any(holds('reviewRating'), not(weighsProduct)),
  required: [...soundReview, reviewedItem],
  recommended: ['datePublished', each('reviewRating', ...statedScale)],
};
