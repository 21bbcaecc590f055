import type { Feature } from '../../feature.js';
import { isItem, isMainItem } from '../../rules/conditions.js';
import { each, has, some, when } from '../../rules/rule.js';
import { imageFile, postalAddress } from '../common.js';

const logo = some('logo', imageFile);

export const organization: Feature = {
  name: 'Organization',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/organization',
  asOf: '2026-05',
  types: ['Organization'],
  except: ['VacationRental'],
  when: isMainItem,
  recommended: ['name', 'url', logo, 'address', 'sameAs'],
  optional: [
    each('address', when(isItem, ...postalAddress)),
    'alternateName',
    some('contactPoint', has(['telephone', 'email'])),
    'description',
    'duns',
    'email',
    'foundingDate',
    'globalLocationNumber',
    'hasMemberProgram',
    'hasMerchantReturnPolicy',
    'hasShippingService',
    'iso6523Code',
    'legalName',
    'leiCode',
    'naics',
    'numberOfEmployees',
    'taxID',
    'telephone',
    'vatID',
  ],
};
