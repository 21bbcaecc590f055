/**
 * Which nodes each table of required properties speaks of, in the order of its page. The tables were saved
 * without their headings, so this is model-labelled. The properties themselves come from the tables.
 */
import { isA } from '../../../src/vocabulary/lookup.js';

export interface Place {
  node: Record<string, any>;
  /** The property that holds the node, and the place that has it. */
  key?: string;
  parent?: Place;
}

type Subject = (place: Place) => boolean;

const type =
  (...wanted: string[]): Subject =>
  ({ node }) =>
    [node['@type']].flat().some((own) => wanted.some((other) => isA(own, other)));
const under =
  (holder: Subject, ...keys: string[]): Subject =>
  ({ key, parent }) =>
    keys.includes(key!) && holder(parent!);
const both =
  (a: Subject, b: Subject): Subject =>
  (place) =>
    a(place) && b(place);
const plain =
  (name: string): Subject =>
  ({ node }) =>
    node['@type'] === name;
const top: Subject = ({ parent }) => !parent;

const work = both(type('Book'), under(type('DataFeed'), 'dataFeedElement'));
const edition = under(work, 'workExample');
const list: Subject = (place) =>
  top(place) && plain('ItemList')(place) && place.node.itemListElement[0]['@type'] === 'ListItem';
const entry = under(list, 'itemListElement');
const linkList: Subject = (place) => list(place) && !place.node.itemListElement[0].item;
const betaList: Subject = (place) =>
  list(place) &&
  type('Product', 'Event', 'LocalBusiness')({ node: place.node.itemListElement[0].item ?? {} });
/** A variant on another page is only its address. */
const product: Subject = (place) =>
  plain('Product')(place) && !(place.node.isVariantOf && !place.node.offers);
const offer = both(plain('Offer'), under(product, 'offers'));
const listing: Subject = (place) => product(place) && place.node.offers?.['@type'] === 'Offer';
const review: Subject = (place) => plain('Review')(place) && !place.node.positiveNotes;
const question = under(type('QAPage'), 'mainEntity');
const answer = under(question, 'acceptedAnswer', 'suggestedAnswer');
const post = type('DiscussionForumPosting');
const faq = under(type('FAQPage'), 'mainEntity');
const video = type('VideoObject');
const conditions = type('ShippingConditions');

export const SUBJECTS: Record<string, Subject[]> = {
  book: [
    type('DataFeed'),
    work,
    edition,
    under(type('Book'), 'author'),
    under(edition, 'identifier'),
    type('ReadAction'),
    type('BorrowAction'),
    both(type('LibrarySystem'), under(type('DataFeed'), 'dataFeedElement')),
    type('Library'),
  ],
  breadcrumb: [type('BreadcrumbList'), under(type('BreadcrumbList'), 'itemListElement')],
  carousel: [list, under(linkList, 'itemListElement'), both(entry, ({ node }) => node.item)],
  'carousels-beta': [betaList, under(under(betaList, 'itemListElement'), 'item')],
  course: [type('Course'), linkList],
  dataset: [type('Dataset'), type('Dataset')],
  'discussion-forum': [
    post,
    under(post, 'comment'),
    under((place) => post(place) || under(post, 'comment')(place), 'interactionStatistic'),
  ],
  'education-qa': [type('Quiz'), under(type('Quiz'), 'hasPart')],
  'employer-rating': [type('EmployerAggregateRating')],
  event: [plain('Event')],
  factcheck: [type('ClaimReview'), under(type('ClaimReview'), 'reviewRating')],
  faqpage: [type('FAQPage'), faq, under(faq, 'acceptedAnswer')],
  'image-license-metadata': [both(top, type('ImageObject'))],
  'job-posting': [type('JobPosting')],
  'local-business': [
    (place) => type('LocalBusiness')(place) && !type('VacationRental')(place),
    both(type('Restaurant'), under(entry, 'item')),
  ],
  'loyalty-program': [type('MemberProgram'), type('MemberProgramTier')],
  'math-solvers': [type('MathSolver'), both(type('MathSolver'), type('LearningResource'))],
  'merchant-listing': [
    listing,
    type('3DModel'),
    offer,
    under(offer, 'priceSpecification'),
    under(type('PriceSpecification'), 'referenceQuantity'),
    type('Certification'),
    type('OfferShippingDetails'),
    under(type('OfferShippingDetails'), 'shippingDestination'),
    under(type('ShippingDeliveryTime'), 'handlingTime', 'transitTime'),
    type('MerchantReturnPolicy'),
  ],
  movie: [type('Movie')],
  'product-snippet': [
    product,
    type('Review'),
    under(type('Review'), 'positiveNotes', 'negativeNotes'),
    offer,
    under(offer, 'priceSpecification'),
    type('AggregateOffer'),
  ],
  'product-variants': [type('ProductGroup')],
  'profile-page': [type('ProfilePage'), under(type('ProfilePage'), 'mainEntity')],
  qapage: [type('QAPage'), question, answer, under(answer, 'comment')],
  recipe: [
    type('Recipe'),
    type('HowToSection'),
    type('HowToStep'),
    type('HowToDirection', 'HowToTip'),
    linkList,
  ],
  'return-policy': [type('MerchantReturnPolicy'), type('MerchantReturnPolicy')],
  'review-snippet': [review, plain('AggregateRating')],
  'shipping-policy': [
    type('ShippingService'),
    under(conditions, 'shippingDestination', 'shippingOrigin'),
    under(conditions, 'orderValue'),
    under(conditions, 'shippingRate'),
  ],
  'software-app': [type('SoftwareApplication')],
  speakable: [type('SpeakableSpecification')],
  'vacation-rental': [type('VacationRental')],
  video: [video, video, under(video, 'hasPart'), video],
};
