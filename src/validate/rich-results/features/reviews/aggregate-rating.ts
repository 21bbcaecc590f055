import type { Feature } from '../../feature.js';
import { nestedUnder, not } from '../../rules/conditions.js';
import { reviewedItem, soundAggregate, statedScale } from './ratings.js';

export const aggregateRating: Feature = {
  name: 'Aggregate rating',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/review-snippet',
  asOf: '2026-05',
  types: ['AggregateRating'],
  except: ['EmployerAggregateRating'],
  // There it is the verdict of one review, and is judged with it.
  when: not(nestedUnder('reviewRating')),
  required: [...soundAggregate, reviewedItem],
  recommended: statedScale,
};
