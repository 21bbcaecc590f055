/** What makes a rating or a review sound, wherever it counts. */
import { listOf } from '../../../../base/describe.js';
import { isOfType, type Value } from '../../../markup/graph.js';
import { find } from '../../rules/find.js';
import { given, has, is, some, type ValueTest } from '../../rules/rule.js';
import { lengthWithin, matching, numberOf, positive } from '../../rules/value-tests.js';

/** `60%` and `6/10` carry their own scale. */
const SELF_SCALED = /^([\d.,]+)\s?(?:%|\/\s?([\d.,]+))$/;

const REVIEWABLE = [
  'Book',
  'Course',
  'CreativeWorkSeason',
  'CreativeWorkSeries',
  'Episode',
  'Event',
  'Game',
  'HowTo',
  'LocalBusiness',
  'MediaObject',
  'Movie',
  'MusicPlaylist',
  'MusicRecording',
  'Organization',
  'Product',
  'Recipe',
  'SoftwareApplication',
];

/** A rating lies between `worstRating` and `bestRating`, which are 1 and 5 unless given. */
export const withinScale: ValueTest = (rating, within) => {
  const [, part, whole = '100'] = (typeof rating === 'string' && SELF_SCALED.exec(rating.trim())) || [];
  if (part !== undefined)
    return ratingOf(part) / ratingOf(whole) <= 1 ? undefined : 'within its own scale, as 60% and 6/10 are';
  const boundAt = (path: string, usual: number): number => {
    const stated = ratingOf(find(within, path)[0]?.value);
    return Number.isNaN(stated) ? usual : stated;
  };
  const [worst, best, value] = [boundAt('worstRating', 1), boundAt('bestRating', 5), ratingOf(rating)];
  if (value >= worst && value <= best) return undefined;
  return `a number from ${worst} to ${best} (worstRating and bestRating set that scale)`;
};

/** In a rating, unlike in a price, a comma can only be a decimal comma. */
function ratingOf(value: Value | undefined): number {
  return numberOf(typeof value === 'string' ? value.replace(',', '.') : value);
}

const reviewable: ValueTest = (value) =>
  REVIEWABLE.some((type) => isOfType(value, type))
    ? undefined
    : { expected: 'of a type that Google shows stars for', fix: `Those are ${listOf(REVIEWABLE, 'and')}.` };

export const reviewedItem = some('itemReviewed', is(reviewable, 'name'));
export const reviewer = some('author', has('name', lengthWithin(1, 99)));

export const soundReview = [reviewer, some('reviewRating', has('ratingValue', withinScale))];
export const soundAggregate = [
  has('ratingValue', withinScale),
  has(['ratingCount', 'reviewCount'], positive),
];

const bound: ValueTest = (value) => (Number.isNaN(ratingOf(value)) ? 'a number' : undefined);

export const statedScale = [
  has('bestRating', bound),
  has('worstRating', bound),
  given('ratingValue', matching(/^[^,]*$/, 'written with a decimal point')),
];
