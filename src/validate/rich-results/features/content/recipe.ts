import type { Feature } from '../../feature.js';
import { holds, ofType } from '../../rules/conditions.js';
import { either, has, some, when, type Shape } from '../../rules/rule.js';
import { image } from '../common.js';

const step: Shape = {
  when: ofType('HowToStep'),
  required: [has(['text', 'itemListElement'])],
  recommended: ['name', 'url'],
  optional: ['image', 'video'],
  parts: { itemListElement: { when: ofType('HowToDirection', 'HowToTip'), required: ['text'] } },
};

const section: Shape = {
  when: ofType('HowToSection'),
  required: ['name', 'itemListElement'],
  get parts() {
    return { itemListElement: [step, section] };
  },
};

export const recipe: Feature = {
  name: 'Recipe',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/recipe',
  asOf: '2026-05',
  types: ['Recipe'],
  required: ['name', image, when(holds('nutrition.calories'), 'recipeYield')],
  recommended: [
    'aggregateRating',
    some('author', 'name'),
    'datePublished',
    'description',
    'keywords',
    'nutrition.calories',
    'recipeCategory',
    'recipeCuisine',
    'recipeIngredient',
    'recipeInstructions',
    'recipeYield',
    either(['totalTime'], ['prepTime', 'cookTime']),
    when(holds('cookTime'), 'prepTime'),
    when(holds('prepTime'), 'cookTime'),
    'video',
  ],
  parts: { recipeInstructions: [step, section] },
};
