import type { Feature } from '../../feature.js';
import { ofType } from '../../rules/conditions.js';
import { either, given, has, type Shape } from '../../rules/rule.js';
import { among, amount, imageAddress, textThat, zoned } from '../../rules/value-tests.js';

const clip: Shape = {
  when: ofType('Clip'),
  required: ['name', has('startOffset', amount), 'url'],
  recommended: [has('endOffset', amount)],
};

const livestream: Shape = {
  when: ofType('BroadcastEvent'),
  required: ['isLiveBroadcast', 'startDate', 'endDate'],
};

const PLACEHOLDER = 'seek_to_second_number';

const seeking: Shape = {
  when: ofType('SeekToAction'),
  required: [
    has(
      ['target', 'target.urlTemplate'],
      textThat(`an address with {${PLACEHOLDER}} in it`, (text) => text.includes(`{${PLACEHOLDER}}`)),
    ),
    either(
      [has('startOffset-input', among(`required name=${PLACEHOLDER}`))],
      [has('startOffset-input.valueName', among(PLACEHOLDER))],
    ),
  ],
};

export const video: Feature = {
  name: 'Video',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/video',
  asOf: '2026-05',
  types: ['VideoObject'],
  required: ['name', has('thumbnailUrl', imageAddress), 'uploadDate'],
  recommended: [has(['contentUrl', 'embedUrl']), 'description', 'duration', given('uploadDate', zoned)],
  optional: [
    has('expires', zoned),
    'hasPart',
    'interactionStatistic',
    'publication',
    has(['regionsAllowed', 'ineligibleRegion']),
  ],
  parts: { hasPart: clip, publication: livestream, potentialAction: seeking },
};
