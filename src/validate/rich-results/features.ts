import { isOfType, type Node } from '../markup/graph.js';
import { find, type Found } from './find.js';
import { each, either, oneOf, some, someOf, unless, type Requirement } from './rules.js';
import {
  amount,
  currency,
  isLastCrumb,
  isNestedUnder,
  placeWithAddress,
  positive,
  withinScale,
} from './special-rules.js';

/** When this table was last compared with Google Search's structured data documentation. */
export const RULES_DATE = 'May 2026';

export interface Feature {
  readonly name: string;
  /** The types that the feature is for. Their subtypes count too. */
  readonly types: readonly string[];
  /** Subtypes that it is not for. */
  readonly except?: readonly string[];
  /** Narrows the items of those types further. */
  readonly when?: (item: Node) => boolean;
  readonly required?: readonly Requirement[];
  readonly recommended?: readonly Requirement[];
  /** When Google stopped showing it. */
  readonly retired?: string;
}

/** An article's publisher or a cited article is not what the page is about. */
const isMainItem = (item: Node): boolean => item.isTopLevel || item.incoming.has('mainEntity');
/** A group leaves its offers to its variants, which are judged as products themselves. */
const isSingleProduct = (item: Node): boolean => !item.outgoing.has('hasVariant');
const isAggregateOffer = ({ value }: Found): boolean => isOfType(value, 'AggregateOffer');
const isSingleOffer = (offer: Found): boolean => !isAggregateOffer(offer);
const isSoldHere = (item: Node): boolean => find({ value: item }, 'offers').some(isSingleOffer);

const image = some('image', oneOf('url', 'contentUrl'));
const price = [positive('price'), currency('priceCurrency')];
const offers = [
  unless(isAggregateOffer, amount('price', 'priceSpecification.price')),
  unless(isSingleOffer, amount('lowPrice', 'price', 'priceSpecification.price')),
];
const review = [
  'author',
  some('reviewRating', withinScale),
  unless(isNestedUnder('review', 'reviews'), some('itemReviewed', 'name')),
];
const aggregateRating = [
  withinScale,
  positive('ratingCount', 'reviewCount'),
  unless(isNestedUnder('aggregateRating'), 'itemReviewed'),
];

export const FEATURES: readonly Feature[] = [
  {
    name: 'Article',
    types: ['Article'],
    when: isMainItem,
    recommended: ['author', 'datePublished', 'dateModified', 'headline', 'image'],
  },
  {
    name: 'Breadcrumb',
    types: ['BreadcrumbList'],
    required: [
      'itemListElement',
      each(
        'itemListElement',
        oneOf('name', 'item.name'),
        'position',
        unless(isLastCrumb, some('item', oneOf('@id', 'url'))),
      ),
    ],
  },
  { name: 'Course', types: ['Course'], required: ['name', 'description'], recommended: ['provider'] },
  {
    name: 'Dataset',
    types: ['Dataset'],
    except: ['DataFeed'],
    required: ['name', 'description', each('distribution', 'contentUrl')],
    recommended: ['creator', 'identifier', 'keywords', 'license', 'url'],
  },
  {
    name: 'Event',
    types: ['Event'],
    // These describe a course, a broadcast, a parcel or a count, and are nothing to attend.
    except: ['CourseInstance', 'PublicationEvent', 'DeliveryEvent', 'UserInteraction'],
    required: ['name', 'startDate', some('location', placeWithAddress)],
    recommended: ['description', 'endDate', 'eventStatus'],
  },
  {
    name: 'Job posting',
    types: ['JobPosting'],
    required: [
      'title',
      'description',
      'datePosted',
      'hiringOrganization',
      oneOf('jobLocation', 'applicantLocationRequirements'),
    ],
    recommended: ['baseSalary', 'employmentType', 'identifier', 'validThrough'],
  },
  {
    name: 'Local business',
    types: ['LocalBusiness'],
    required: ['name', 'address'],
    recommended: ['geo', 'openingHoursSpecification', 'priceRange', 'telephone', 'url'],
  },
  {
    name: 'Organization',
    types: ['Organization'],
    when: isMainItem,
    recommended: ['name', 'url', 'logo', 'address', 'sameAs'],
  },
  {
    name: 'Product snippet',
    types: ['Product'],
    when: isSingleProduct,
    required: ['name', someOf({ review, aggregateRating, offers })],
    recommended: ['review', 'aggregateRating', 'offers'],
  },
  {
    name: 'Merchant listing',
    types: ['Product'],
    when: (item) => isSingleProduct(item) && isSoldHere(item),
    required: [
      'name',
      image,
      each('offers', unless(isAggregateOffer, either(price, [some('priceSpecification', ...price)]))),
    ],
    recommended: [
      'brand.name',
      'description',
      either(['gtin'], [oneOf('gtin8', 'gtin12', 'gtin13', 'gtin14', 'isbn')]),
      'sku',
      each('offers', 'availability'),
    ],
  },
  {
    name: 'Profile page',
    types: ['ProfilePage'],
    required: [some('mainEntity', 'name')],
    recommended: ['dateCreated', 'dateModified'],
  },
  {
    name: 'Q&A',
    types: ['QAPage'],
    required: [
      some(
        'mainEntity',
        'answerCount',
        oneOf('acceptedAnswer', 'suggestedAnswer'),
        each('acceptedAnswer', 'text'),
        each('suggestedAnswer', 'text'),
      ),
    ],
    recommended: [each('mainEntity', 'author', 'datePublished', 'upvoteCount')],
  },
  {
    name: 'Recipe',
    types: ['Recipe'],
    required: ['name', image],
    recommended: ['author', 'recipeIngredient', 'recipeInstructions', 'recipeYield', 'totalTime'],
  },
  {
    name: 'Review',
    types: ['Review'],
    except: ['ClaimReview', 'MediaReview'],
    required: review,
    recommended: ['datePublished', each('reviewRating', 'bestRating', 'worstRating')],
  },
  {
    name: 'Aggregate rating',
    types: ['AggregateRating'],
    required: aggregateRating,
    recommended: ['bestRating', 'worstRating'],
  },
  {
    name: 'Software app',
    types: ['SoftwareApplication'],
    required: ['name', some('offers', amount('price')), someOf({ aggregateRating, review })],
    recommended: ['applicationCategory', 'operatingSystem'],
  },
  {
    name: 'Video',
    types: ['VideoObject'],
    required: ['name', 'thumbnailUrl', 'uploadDate'],
    recommended: ['contentUrl', 'description', 'duration', 'embedUrl'],
  },
  { name: 'How-to', types: ['HowTo'], except: ['Recipe'], retired: '2023' },
  {
    name: 'Sitelinks search box',
    types: ['WebSite'],
    when: (site) =>
      find({ value: site }, 'potentialAction').some(({ value }) => isOfType(value, 'SearchAction')),
    retired: '2024',
  },
  { name: 'FAQ', types: ['FAQPage'], retired: 'May 2026' },
];
