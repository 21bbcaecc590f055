import type { Feature } from '../../feature.js';
import { all, anyAt, holds, ofType } from '../../rules/conditions.js';
import { atLeast } from '../../rules/group-tests.js';
import { each, has, together } from '../../rules/rule.js';
import { ordinal } from '../../rules/value-tests.js';
import { reviewer } from './ratings.js';

const NOTES = ['positiveNotes', 'negativeNotes'];
const STATEMENTS = NOTES.map((notes) => `${notes}.itemListElement`);

export const weighsProduct = all(holds(...NOTES), anyAt('itemReviewed', ofType('Product')));

export const soundNotes = [
  has(NOTES),
  ...NOTES.map((notes) => each(notes, 'itemListElement', each('itemListElement', 'name'))),
  together(STATEMENTS, atLeast(2)),
];

export const prosAndCons: Feature = {
  name: 'Pros and cons',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/product-snippet',
  asOf: '2026-05',
  types: ['Review'],
  when: weighsProduct,
  required: [reviewer, ...soundNotes],
  recommended: STATEMENTS.map((statements) => each(statements, has('position', ordinal))),
  optional: NOTES,
};
