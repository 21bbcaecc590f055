import type { Feature } from '../../feature.js';
import { all, any, anyAt, equals, holds, isMainItem, not } from '../../rules/conditions.js';
import { single } from '../../rules/group-tests.js';
import { each, has, some, together } from '../../rules/rule.js';
import { among } from '../../rules/value-tests.js';

const isFlashcard = equals('eduQuestionType', 'Flashcard');
const isOtherQuestion = holds('eduQuestionType', 'suggestedAnswer');

export const educationQa: Feature = {
  name: 'Education Q&A',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/education-qa',
  asOf: '2026-05',
  types: ['Quiz'],
  // A quiz of multiple choices is no set of flashcards.
  when: all(isMainItem, any(anyAt('hasPart', isFlashcard), not(anyAt('hasPart', isOtherQuestion)))),
  required: [
    'hasPart',
    each(
      'hasPart',
      'text',
      has('eduQuestionType', among('Flashcard')),
      some('acceptedAnswer', 'text'),
      together('acceptedAnswer', single),
    ),
  ],
  recommended: [
    some('about', 'name'),
    'educationalAlignment',
    each(
      'educationalAlignment',
      has('alignmentType', among('educationalSubject', 'educationalLevel')),
      'targetName',
    ),
  ],
};
