import type { Feature } from '../../feature.js';
import { equals, heldBy, holds, ofType } from '../../rules/conditions.js';
import { atMost } from '../../rules/group-tests.js';
import { either, given, has, together, unless, when } from '../../rules/rule.js';
import { among, country } from '../../rules/value-tests.js';

const category = [
  has(
    'returnPolicyCategory',
    among('MerchantReturnFiniteReturnWindow', 'MerchantReturnNotPermitted', 'MerchantReturnUnlimitedWindow'),
  ),
  when(equals('returnPolicyCategory', 'MerchantReturnFiniteReturnWindow'), 'merchantReturnDays'),
];

const terms = [
  'applicableCountry',
  given('applicableCountry', country),
  together('applicableCountry', atMost(50)),
  ...category,
];

const fees = among('FreeReturn', 'ReturnFeesCustomerResponsibility', 'ReturnShippingFees');
const labels = among('ReturnLabelCustomerResponsibility', 'ReturnLabelDownloadAndPrint', 'ReturnLabelInBox');

/** Fees are stated for any return, and apart for a change of mind and for a defect. */
const CAUSES = ['return', 'customerRemorseReturn', 'itemDefectReturn'];

const isOfOffer = heldBy('hasMerchantReturnPolicy', ofType('Offer'));

export const returnPolicy: Feature = {
  name: 'Return policy',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/return-policy',
  asOf: '2026-05',
  types: ['MerchantReturnPolicy'],
  required: [
    // Only an organization's policy may be a mere link.
    when(isOfOffer, ...terms),
    unless(isOfOffer, either(terms, ['merchantReturnLink'])),
    ...CAUSES.map((cause) =>
      when(equals(`${cause}Fees`, 'ReturnShippingFees'), `${cause}ShippingFeesAmount`),
    ),
  ],
  recommended: [
    when(
      equals('returnPolicyCategory', 'MerchantReturnFiniteReturnWindow', 'MerchantReturnUnlimitedWindow'),
      'returnFees',
      'returnMethod',
    ),
    given('returnMethod', among('ReturnAtKiosk', 'ReturnByMail', 'ReturnInStore')),
    ...CAUSES.map((cause) =>
      when(holds(`${cause}ShippingFeesAmount`), has(`${cause}Fees`, among('ReturnShippingFees'))),
    ),
  ],
  optional: [
    ...CAUSES.flatMap((cause) => [has(`${cause}Fees`, fees), has(`${cause}LabelSource`, labels)]),
    'itemCondition',
    'refundType',
    'restockingFee',
    has('returnPolicyCountry', country),
    'returnPolicySeasonalOverride',
  ],
  parts: { returnPolicySeasonalOverride: { required: category, recommended: ['startDate', 'endDate'] } },
};
