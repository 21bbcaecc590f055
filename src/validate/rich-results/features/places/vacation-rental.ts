import type { Feature } from '../../feature.js';
import { equals } from '../../rules/conditions.js';
import { atLeast, single } from '../../rules/group-tests.js';
import { each, has, some, together, when, type Shape } from '../../rules/rule.js';
import { among, count, ordinal, precise } from '../../rules/value-tests.js';
import { image, postalAddress } from '../common.js';

const accommodation: Shape = {
  recommended: [
    has('additionalType', among('EntirePlace', 'PrivateRoom', 'SharedRoom')),
    'amenityFeature',
    each('amenityFeature', 'name', 'value'),
    'bed',
    each('bed', has('numberOfBeds', count), 'typeOfBed'),
    some('floorSize', 'value', has('unitCode', among('FTK', 'SQFT', 'MTK', 'SQM'))),
    'numberOfBathroomsTotal',
    'numberOfBedrooms',
    'numberOfRooms',
  ],
};

export const vacationRental: Feature = {
  name: 'Vacation rental',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/vacation-rental',
  asOf: '2026-05',
  types: ['VacationRental'],
  required: [
    'name',
    'identifier',
    image,
    together('image', atLeast(8)),
    has(['latitude', 'geo.latitude'], precise),
    has(['longitude', 'geo.longitude'], precise),
    some('containsPlace', some('occupancy', has('value', ordinal))),
    together('containsPlace', single),
    each('review', 'datePublished'),
    when(equals('address.addressCountry', 'FR'), each('review', 'contentReferenceTime')),
  ],
  recommended: [
    'additionalType',
    some('address', ...postalAddress),
    'aggregateRating',
    'brand',
    'checkinTime',
    'checkoutTime',
    'description',
    'knowsLanguage',
    'review',
  ],
  parts: { containsPlace: accommodation },
};
