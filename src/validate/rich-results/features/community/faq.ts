import type { Feature } from '../../feature.js';
import { single } from '../../rules/group-tests.js';
import { each, some, together } from '../../rules/rule.js';

export const faq: Feature = {
  name: 'FAQ',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/faqpage',
  asOf: '2026-05',
  types: ['FAQPage'],
  retired: 'May 2026',
  required: [each('mainEntity', 'name', some('acceptedAnswer', 'text'), together('acceptedAnswer', single))],
};
