import type { Feature } from '../../feature.js';

export const course: Feature = {
  name: 'Course',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/course',
  asOf: '2026-05',
  types: ['Course'],
  required: ['name', 'description'],
  recommended: ['provider'],
};
