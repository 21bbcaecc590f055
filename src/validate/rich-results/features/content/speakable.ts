import type { Feature } from '../../feature.js';
import { exclusive } from '../../rules/group-tests.js';
import { has, together } from '../../rules/rule.js';

const LOCATORS = ['cssSelector', 'xpath'];

export const speakable: Feature = {
  name: 'Speakable',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/speakable',
  asOf: '2026-05',
  types: ['SpeakableSpecification'],
  required: [has(LOCATORS), together(LOCATORS, exclusive)],
};
