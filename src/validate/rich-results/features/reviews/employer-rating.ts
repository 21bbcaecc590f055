import type { Feature } from '../../feature.js';
import { is, some } from '../../rules/rule.js';
import { typed } from '../../rules/value-tests.js';
import { soundAggregate, statedScale } from './ratings.js';

export const employerRating: Feature = {
  name: 'Employer rating',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/employer-rating',
  asOf: '2026-05',
  types: ['EmployerAggregateRating'],
  required: [...soundAggregate, some('itemReviewed', is(typed('Organization'), 'name'))],
  recommended: statedScale,
};
