import type { Feature } from '../../feature.js';
import { all, equals, holds, isItem, not } from '../../rules/conditions.js';
import { distinct } from '../../rules/group-tests.js';
import { each, either, given, has, some, together, unless, when } from '../../rules/rule.js';
import { among, amount, currency, exactly, notPast } from '../../rules/value-tests.js';

const EMPLOYMENTS = [
  'FULL_TIME',
  'PART_TIME',
  'CONTRACTOR',
  'TEMPORARY',
  'INTERN',
  'VOLUNTEER',
  'PER_DIEM',
  'OTHER',
];
const DEGREES = [
  'high school',
  'associate degree',
  'bachelor degree',
  'professional certificate',
  'postgraduate degree',
];

const remote = either(
  [has('jobLocationType', exactly('TELECOMMUTE'))],
  [has('jobLocation.additionalProperty.value', exactly('TELECOMMUTE'))],
);

const salary = some(
  'baseSalary',
  has('currency', currency),
  some(
    'value',
    either([has('value', amount)], [has('minValue', amount), has('maxValue', amount)]),
    has('unitText', exactly('HOUR', 'DAY', 'WEEK', 'MONTH', 'YEAR')),
  ),
);

export const jobPosting: Feature = {
  name: 'Job posting',
  guide: 'https://developers.google.com/search/docs/appearance/structured-data/job-posting',
  asOf: '2026-05',
  types: ['JobPosting'],
  required: [
    'title',
    'description',
    together(['description', 'title'], distinct),
    'datePosted',
    some('hiringOrganization', 'name'),
    has(['jobLocation', 'applicantLocationRequirements']),
    unless(
      all(holds('applicantLocationRequirements'), not(holds('jobLocation.address'))),
      each('jobLocation', some('address', 'addressCountry')),
    ),
    when(holds('applicantLocationRequirements'), remote, each('applicantLocationRequirements', 'name')),
    when(equals('experienceInPlaceOfEducation', 'true'), 'educationRequirements', 'experienceRequirements'),
  ],
  recommended: [
    salary,
    'employmentType',
    given('employmentType', exactly(...EMPLOYMENTS)),
    'identifier',
    has('validThrough', notPast),
    given('jobLocationType', exactly('TELECOMMUTE')),
    each('educationRequirements', when(isItem, has('credentialCategory', among(...DEGREES)))),
    each('experienceRequirements', when(isItem, has('monthsOfExperience', amount))),
  ],
  optional: [
    'directApply',
    'educationRequirements',
    'experienceInPlaceOfEducation',
    'experienceRequirements',
  ],
};
