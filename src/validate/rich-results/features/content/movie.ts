import type { Feature } from '../../feature.js';
import { any, isMainItem } from '../../rules/conditions.js';
import { image } from '../common.js';
import { isCarouselEntry } from '../lists/carousel.js';

export const movie: Feature = {
  name: 'Movie',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/movie',
  asOf: '2026-05',
  types: ['Movie'],
  // A film that is only mentioned, as the subject of a review or a screening, is in no carousel.
  when: any(isMainItem, isCarouselEntry),
  required: ['name', image],
  recommended: ['aggregateRating', 'dateCreated', 'director', 'review'],
};
