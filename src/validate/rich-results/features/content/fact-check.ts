import type { Feature } from '../../feature.js';
import { ofType } from '../../rules/conditions.js';
import { ascending } from '../../rules/group-tests.js';
import { each, given, has, is, some, together, when, type Shape } from '../../rules/rule.js';
import { amount, lengthWithin, numberThat, positive, typed } from '../../rules/value-tests.js';
import { withinScale } from '../reviews/ratings.js';

const claim: Shape = {
  required: [each('author', 'name')],
  recommended: [
    when(ofType('Claim'), has(['appearance', 'firstAppearance'])),
    'datePublished',
    each('author', 'sameAs'),
  ],
  optional: ['author'],
};

export const factCheck: Feature = {
  name: 'Fact check',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/factcheck',
  asOf: '2026-05',
  types: ['ClaimReview'],
  required: [
    'claimReviewed',
    'url',
    some('reviewRating', has(['alternateName', 'name'])),
    each('author', is(typed('Organization', 'Person'), has(['name', 'url']))),
  ],
  recommended: [
    'author',
    'itemReviewed',
    given('claimReviewed', lengthWithin(1, 74)),
    each(
      'reviewRating',
      has('ratingValue', amount, withinScale),
      together(['worstRating', 'bestRating'], ascending),
      has('bestRating', positive),
      has(
        'worstRating',
        numberThat('1 or more', (n) => n >= 1),
      ),
    ),
  ],
  parts: { itemReviewed: claim },
};
