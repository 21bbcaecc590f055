import { isOfType, type Node } from '../markup/graph.js';
import { find } from './find.js';
import { each, either, oneOf, some, unless, type Requirement } from './rules.js';
import { currency, isLastCrumb, isNestedUnder, positive, withinScale } from './special-rules.js';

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
const isSoldHere = (item: Node): boolean =>
  find({ value: item }, 'offers').some(({ value }) => !isOfType(value, 'AggregateOffer'));

const image = some('image', oneOf('url', 'contentUrl'));
const price = [positive('price'), currency('priceCurrency')];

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
    required: ['name', 'startDate', some('location', 'address')],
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
    required: ['name', oneOf('review', 'aggregateRating', 'offers')],
    recommended: ['review', 'aggregateRating', 'offers'],
  },
  {
    name: 'Merchant listing',
    types: ['Product'],
    when: (item) => isSingleProduct(item) && isSoldHere(item),
    required: [
      'name',
      image,
      each(
        'offers',
        unless(
          ({ value }) => isOfType(value, 'AggregateOffer'),
          either(price, [some('priceSpecification', ...price)]),
        ),
      ),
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
    required: [
      'author',
      some('reviewRating', withinScale),
      unless(isNestedUnder('review', 'reviews'), some('itemReviewed', 'name')),
    ],
    recommended: ['datePublished', each('reviewRating', 'bestRating', 'worstRating')],
  },
  {
    name: 'Aggregate rating',
    types: ['AggregateRating'],
    required: [
      withinScale,
      positive('ratingCount', 'reviewCount'),
      unless(isNestedUnder('aggregateRating'), 'itemReviewed'),
    ],
    recommended: ['bestRating', 'worstRating'],
  },
  {
    name: 'Software app',
    types: ['SoftwareApplication'],
    required: ['name', some('offers', 'price'), oneOf('aggregateRating', 'review')],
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
