import type { Feature } from '../../feature.js';
import { holds } from '../../rules/conditions.js';
import { each, has } from '../../rules/rule.js';
import { imageAddress } from '../../rules/value-tests.js';

const CREDITS = ['creator', 'creditText', 'copyrightNotice', 'license'];

export const imageMetadata: Feature = {
  name: 'Image metadata',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/image-license-metadata',
  asOf: '2026-05',
  types: ['ImageObject'],
  when: holds(...CREDITS, 'acquireLicensePage'),
  required: [has(['contentUrl', 'url'], imageAddress), has(CREDITS)],
  recommended: [...CREDITS, each('creator', 'name'), 'acquireLicensePage'],
};
