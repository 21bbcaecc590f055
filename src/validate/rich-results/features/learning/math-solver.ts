import type { Feature } from '../../feature.js';
import { ofType } from '../../rules/conditions.js';
import { has, is, some, when } from '../../rules/rule.js';
import { among, typed } from '../../rules/value-tests.js';

export const mathSolver: Feature = {
  name: 'Math solver',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/math-solvers',
  asOf: '2026-05',
  types: ['MathSolver'],
  required: [
    'url',
    'usageInfo',
    some('potentialAction', is(typed('SolveMathAction'))),
    when(ofType('LearningResource'), has('learningResourceType', among('Math Solver'))),
  ],
  recommended: ['inLanguage'],
  optional: ['assesses'],
  parts: {
    potentialAction: {
      when: ofType('SolveMathAction'),
      required: ['target', 'mathExpression-input'],
      recommended: ['eduQuestionType'],
    },
  },
};
