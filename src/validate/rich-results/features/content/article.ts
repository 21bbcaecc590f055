import type { Feature } from '../../feature.js';
import { isMainItem } from '../../rules/conditions.js';
import { each, has, is } from '../../rules/rule.js';
import { typed, zoned } from '../../rules/value-tests.js';
import { image } from '../common.js';

export const article: Feature = {
  name: 'Article',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/article',
  asOf: '2026-05',
  types: ['Article'],
  except: ['DiscussionForumPosting'],
  when: isMainItem,
  recommended: [
    'author',
    each('author', is(typed('Person', 'Organization'), 'name', has(['url', 'sameAs']))),
    has('datePublished', zoned),
    has('dateModified', zoned),
    'headline',
    image,
  ],
};
