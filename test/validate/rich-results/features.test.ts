import { describe, expect, it } from 'vitest';
import { FEATURES } from '../../../src/validate/rich-results/features.js';
import { COMPLETE, libraries } from './complete-items.js';
import { changed, check, errorsOf, pathsOf, resultOf } from './support.js';

it('has a complete item for each current feature', () => {
  expect(FEATURES.filter(({ retired }) => !retired).map(({ name }) => name)).toEqual(Object.keys(COMPLETE));
});

describe.each(Object.entries(COMPLETE))('%s', (feature, [item, required, recommended]) => {
  it('is eligible, without an issue, when complete', () => {
    const guide = expect.stringMatching(/^https:\/\/developers\.google\.com\/search\//);
    expect(resultOf(feature, item)).toMatchObject({ guide, eligible: true, issues: [], path: [] });
  });

  it.each(required.match(/\S+/g) ?? [])('is not eligible without %s', (path) => {
    const result = resultOf(feature, changed(item, path));
    expect([result.eligible, pathsOf(result, 'error')]).toEqual([false, [path]]);
  });

  it.each(recommended.match(/\S+/g) ?? [])('stays eligible, with a warning, without %s', (path) => {
    const result = resultOf(feature, changed(item, path));
    expect([result.eligible, pathsOf(result, 'warning')]).toEqual([true, [path]]);
  });
});

describe('a value that Google cannot use', () => {
  it.each([
    ['Book actions', 'dataFeedElement.workExample.isbn', '0000000019'],
    ['Book actions', 'dataFeedElement.workExample.inLanguage', 'English'],
    ['Book actions', 'dataFeedElement.workExample.bookFormat', 'GraphicNovel'],
    ['Breadcrumb', 'itemListElement[0].item', 'Home'],
    ['Breadcrumb', 'itemListElement[1].item', 'Pasta with tomato'],
    ['Breadcrumb', 'itemListElement[0].position', 'first'],
    ['Carousel', 'itemListElement[1].position', 0],
    ['Dataset', 'description', 'Snow.'],
    ['Dataset', 'description', 'x'.repeat(5001)],
    ['Education Q&A', 'hasPart.eduQuestionType', ['Flashcard', 'Checkbox'], []],
    ['Employer rating', 'itemReviewed', { '@type': 'Person', name: 'Ada' }],
    ['Job posting', 'description', 'Name'],
    ['Merchant listing', 'subjectOf.encoding.contentUrl', 'https://a.example/a.obj'],
    ['Profile page', 'mainEntity', { '@type': 'Book', name: 'Emma' }],
    ['Return policy', 'applicableCountry', 'Norway'],
    ['Review', 'author.name', 'x'.repeat(120)],
    ['Review', 'author.name', 'x'.repeat(99), []],
    ['Shipping details', 'shippingRate.value', '5 €'],
    ['Shipping details', 'deliveryTime.transitTime.maxValue', 1.5],
    ['Shipping details', 'deliveryTime.transitTime.unitCode', 'WEE'],
    ['Speakable', 'xpath', '/html/head/title', ['cssSelector']],
    ['Vacation rental', 'image', ['https://a.example/1.jpg']],
    ['Vacation rental', 'latitude', '59.912'],
    ['Video', 'potentialAction.target', 'https://a.example/a?t={seconds}'],
  ])('is an error: in %s, %s = %j', (feature, path, value, errors = [path]) => {
    expect(errorsOf(feature, changed(COMPLETE[feature][0], path, value))).toEqual(errors);
  });

  it.each([
    ['Aggregate rating', 'ratingValue', '4,5'],
    ['Article', 'dateModified', '2031-03-09T20:00'],
    ['Breadcrumb', 'itemListElement[0].position', 0],
    ['Event', 'startDate', '2031-03-09T20:00'],
    ['Event', 'offers.availability', 'BackOrder'],
    ['Job posting', 'employmentType', 'full_time'],
    ['Job posting', 'baseSalary.value.unitText', 'per hour'],
    ['Local business', 'geo.latitude', 59.9],
    ['Local business', 'priceRange', '€'.repeat(100)],
    ['Merchant listing', 'sku', 'A 1'],
    ['Merchant listing', 'sku', ['A1', 'A2']],
    ['Merchant listing', 'gtin', 'https://id.gs1.org/01/1'],
    ['Product snippet', 'offers.priceValidUntil', '2001-01-01'],
    ['Product variants', 'variesBy', 'https://schema.org/weight'],
    ['Software app', 'applicationCategory', 'Game'],
  ])('is a warning: in %s, %s = %j', (feature, path, value) => {
    const result = resultOf(feature, changed(COMPLETE[feature][0], path, value));
    expect([result.eligible, pathsOf(result, 'warning'), result.issues[0].code]).toEqual([
      true,
      [path],
      'doubtful-value',
    ]);
  });
});

describe('a requirement that depends on another property', () => {
  it.each([
    ['Event', 'previousStartDate', '2031-01-01', 'eventStatus'],
    ['Job posting', 'applicantLocationRequirements', 'Norway', 'jobLocationType'],
    ['Vacation rental', 'address.addressCountry', 'FR', 'review.contentReferenceTime'],
    ['Product variants', 'hasVariant.inProductGroupWithID', '2', 'productGroupID'],
    [
      'Shipping policy',
      'shippingConditions.shippingDestination.postalCode',
      '0150',
      'shippingConditions.shippingDestination.addressRegion',
    ],
    ['Carousel', 'itemListElement[1].item.url', 'https://a.example/a#1', 'itemListElement'],
    ['Carousel', 'itemListElement[1].item.@type', 'Movie', 'itemListElement'],
  ])('in %s, %s = %j faults %s', (feature, path, value, error) => {
    expect(errorsOf(feature, changed(COMPLETE[feature][0], path, value))).toEqual([error]);
  });

  it('takes a link for the return policy of an organization, and not of an offer', () => {
    const hasMerchantReturnPolicy = {
      '@type': 'MerchantReturnPolicy',
      merchantReturnLink: 'https://a.example/returns',
    };
    expect(errorsOf('Return policy', { '@type': 'OnlineStore', hasMerchantReturnPolicy })).toEqual([]);
    expect(resultOf('Return policy', { '@type': 'Offer', hasMerchantReturnPolicy }).eligible).toBe(false);
  });

  it('holds the branches in a feed of libraries to the rules of the feed alone', () => {
    expect(check(libraries)).toMatchObject([{ feature: 'Book actions', issues: [] }]);
    const path = 'dataFeedElement.member.location.postalCode';
    expect(errorsOf('Book actions', changed(libraries, path))).toEqual([path]);
  });
});
