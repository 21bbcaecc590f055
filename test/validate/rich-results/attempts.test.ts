/** Which features an item is held to. */
import { describe, expect, it } from 'vitest';
import { COMPLETE, list, name, offer, product, rating, review, url } from './complete-items.js';
import { a, changed, check, errorsOf, featuresOf, resultOf } from './support.js';

describe('an item that attempts nothing', () => {
  it.each([
    ['an image', a('ImageObject', { url, width: 9 })],
    ['a list of words', a('ItemList', { itemListElement: ['a', 'b'] })],
    ['a list of names', list({ name }, { name })],
    ['a list of people', list(...[1, 2, 3].map(() => ({ item: a('Person', { name, url }) })))],
    ['a list of one link', list({ url })],
    ['a list of links to other sites', list({ url }, { url: 'https://b.example/' })],
    [
      'a list of anchors to events',
      list(
        ...[1, 2, 3].map((at) => ({ item: a('DeliveryEvent', { name, image: url, url: `${url}#${at}` }) })),
      ),
    ],
    ['an empty list', a('ItemList')],
    ['a book', a('Book', { name, workExample: a('Book', { isbn: '1' }) })],
    [
      'a feed of books',
      a('DataFeed', { dataFeedElement: a('Book', { name, workExample: a('Book', { name }) }) }),
    ],
    ['a film that is mentioned', a('Book', { about: a('Movie', { name }) })],
    ['a quiz of multiple choices', a('Quiz', { hasPart: a('Question', { suggestedAnswer: 'No' }) })],
    ['a recipe on another page', a('Book', { hasPart: a('Recipe', { '@id': url }) })],
    ['shipping by the policy of the shop', a('OfferShippingDetails', { hasShippingService: { '@id': url } })],
    ['the program that a price names', a('MemberProgramTier', { isTierOf: a('MemberProgram', { name }) })],
  ])('has no result: %s', (_, item) => {
    expect(check(item)).toEqual([]);
  });

  it('a film in a breadcrumb is in no carousel, unlike one in a list', () => {
    const films = list(...[1, 2].map((at) => ({ item: a('Movie', { name, url: `${url}#${at}` }) })));
    expect(featuresOf({ ...films, '@type': 'BreadcrumbList' })).toEqual(['Breadcrumb']);
    expect(featuresOf(films)).toEqual(['Carousel', 'Movie', 'Movie']);
  });

  it('a blog post is no forum post, nor the other way round', () => {
    expect(featuresOf(a('BlogPosting'))).toEqual(['Article']);
    expect(featuresOf(a('DiscussionForumPosting'))).toEqual(['Discussion forum']);
  });
});

describe('stars', () => {
  it.each(['Service', 'Article', 'Person'])('are not shown for a rated or reviewed %s', (type) => {
    const item = a(type, { name, aggregateRating: rating, review });
    expect(errorsOf('Review', item)).toEqual(['review']);
    expect(resultOf('Aggregate rating', item)).toMatchObject({
      eligible: false,
      issues: [
        { path: ['aggregateRating'], message: expect.stringContaining(`shows stars for, not ${type}.`) },
      ],
    });
  });

  it('need the name of what is rated, and its type', () => {
    expect(errorsOf('Aggregate rating', a('Book', { aggregateRating: rating }))).toEqual(['name']);
    expect(errorsOf('Review', { ...review, itemReviewed: 'Dune' })).toEqual(['itemReviewed']);
  });

  it('are not asked of a review that lists pros and cons', () => {
    const notes = changed(COMPLETE['Pros and cons'][0], 'itemReviewed');
    expect(check(a('Product', { name, review: notes }))).toMatchObject([
      { feature: 'Product snippet', eligible: true },
      { feature: 'Pros and cons', eligible: true },
    ]);
    const lone = changed(notes, 'positiveNotes');
    expect(resultOf('Pros and cons', a('Product', { name, review: lone })).eligible).toBe(false);
  });
});

describe('variants', () => {
  const group = a('ProductGroup', { '@id': '#coat', name, productGroupID: '1', brand: name });
  const variant = changed(product, 'brand');

  it.each([
    ['nested in their group', [{ ...group, hasVariant: [variant, a('Product', { url })] }]],
    [
      'naming their group',
      [
        group,
        { ...variant, isVariantOf: { '@id': '#coat' } },
        a('Product', { url, isVariantOf: { '@id': '#coat' } }),
      ],
    ],
  ])('are eligible %s, with its brand, beside one that is only an address', (_, items) => {
    const results = check(...items).filter(({ feature }) => /Product|Merchant/.test(feature));
    expect(results).toMatchObject([
      { feature: 'Product variants', eligible: true },
      { feature: 'Product snippet', issues: [] },
      { feature: 'Merchant listing', issues: [] },
    ]);
  });
});

describe('offers', () => {
  it.each([undefined, '$'])(
    'an AggregateOffer with the currency %j is not eligible, even beside a rating',
    (priceCurrency) => {
      const offers = a('AggregateOffer', { lowPrice: 1, priceCurrency });
      expect(errorsOf('Product snippet', { ...product, offers })).toEqual(['offers.priceCurrency']);
    },
  );

  it('an id in another document is no offer, and beside a rating it is a warning', () => {
    const offers = { '@id': 'https://b.example/#offer' };
    expect(check(a('Product', { name, image: url, offers }))).toMatchObject([
      {
        feature: 'Product snippet',
        eligible: false,
        issues: [{ code: 'unusable-value', path: ['offers'] }, {}, {}],
      },
    ]);
    expect(resultOf('Product snippet', { ...product, offers })).toMatchObject({
      eligible: true,
      issues: [{ code: 'doubtful-value', message: expect.stringContaining(offers['@id']) }],
    });
  });

  it('a Demand is no offer', () => {
    const offers = a('Demand', { priceSpecification: { price: 5, priceCurrency: 'EUR' } });
    expect(check(a('Product', { name, image: url, offers }))).toMatchObject([{ eligible: false }]);
  });

  it('a struck-through price is not the price', () => {
    const struck = a('UnitPriceSpecification', {
      price: 12,
      priceCurrency: 'EUR',
      priceType: 'StrikethroughPrice',
    });
    expect(
      errorsOf('Merchant listing', { ...product, offers: { ...offer, priceSpecification: struck } }),
    ).toEqual([]);
    expect(
      errorsOf('Merchant listing', { ...product, offers: a('Offer', { priceSpecification: struck }) }),
    ).toEqual(['offers.priceSpecification']);
  });
});

it('holds the links of a carousel to one site, with its subdomains', () => {
  const links = (last) => list({ url }, { url: 'https://www.a.example/b' }, { url: last });
  expect(errorsOf('Carousel', links('/c'))).toEqual([]);
  expect(errorsOf('Carousel', links('https://b.example/c'))).toEqual(['itemListElement']);
});

it('takes a handle for the name of a profile', () => {
  expect(
    errorsOf('Profile page', a('ProfilePage', { mainEntity: a('Person', { alternateName: 'ada' }) })),
  ).toEqual([]);
});

it('lists what applies only to some items, and does not warn of it', () => {
  const { issues, optional } = resultOf('Merchant listing', { ...product, material: 'Wool' });
  expect(issues).toEqual([]);
  expect(optional).toEqual(expect.arrayContaining(['color', 'offers.shippingDetails']));
  expect(optional).not.toContain('material');
});

it('still tells what is wrong with a retired FAQ, as a warning', () => {
  const { issues } = resultOf('FAQ', a('FAQPage', { mainEntity: a('Question', { name }) }));
  expect(issues.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'warning retired',
    'warning required',
  ]);
});

it('ends on a thread whose replies form a ring of 5,000, each answered twice', () => {
  const size = 5000;
  const comments = Array.from({ length: size }, (_, at) =>
    a('Comment', {
      '@id': `#${at}`,
      text: 'Yes.',
      comment: [1, 2].map((step) => ({ '@id': `#${(at + step) % size}` })),
    }),
  );
  const post = { ...COMPLETE['Discussion forum'][0], comment: { '@id': '#0' } };
  expect(errorsOf('Discussion forum', post, ...comments)).toContain('[1].author');
});

it('judges the reviews and the offer that 1,500 variants share once, not for each', () => {
  const many = (item) => Array(1500).fill(item);
  const priceSpecification = many(a('UnitPriceSpecification', { price: 1 }));
  const hasVariant = many(a('Product', { name, offers: { '@id': '#offer' } }));
  const group = a('ProductGroup', { name, review: many(a('Review', { name })), hasVariant });
  const results = check(group, { ...offer, '@id': '#offer', priceSpecification });
  expect(results.filter(({ feature, eligible }) => feature === 'Product snippet' && eligible)).toHaveLength(
    1500,
  );
});
