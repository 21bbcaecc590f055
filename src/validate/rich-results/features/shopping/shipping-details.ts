import type { Feature } from '../../feature.js';
import { any, equals, holds, not } from '../../rules/conditions.js';
import { single } from '../../rules/group-tests.js';
import { has, some, together, type Shape } from '../../rules/rule.js';
import { count, days } from '../../rules/value-tests.js';
import { region, shippingCost } from './products.js';

const period: Shape = { required: [has('minValue', count), has('maxValue', count), has('unitCode', days)] };

export const shippingDetails: Feature = {
  name: 'Shipping details',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/merchant-listing',
  asOf: '2026-05',
  types: ['OfferShippingDetails'],
  // These only point at the organization's policy, or say that nothing is sent.
  when: not(any(holds('hasShippingService'), equals('doesNotShip', 'true'))),
  required: [
    'deliveryTime',
    together('deliveryTime', single),
    'shippingDestination',
    some('shippingRate', ...shippingCost),
    together('shippingRate', single),
  ],
  parts: {
    deliveryTime: {
      recommended: ['handlingTime', 'transitTime'],
      parts: { handlingTime: period, transitTime: period },
    },
    shippingDestination: region,
  },
};
