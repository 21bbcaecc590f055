import type { Feature } from './feature.js';
import { discussionForum } from './features/community/discussion-forum.js';
import { faq } from './features/community/faq.js';
import { profilePage } from './features/community/profile-page.js';
import { qa } from './features/community/qa.js';
import { article } from './features/content/article.js';
import { bookActions } from './features/content/book-actions.js';
import { factCheck } from './features/content/fact-check.js';
import { imageMetadata } from './features/content/image-metadata.js';
import { movie } from './features/content/movie.js';
import { recipe } from './features/content/recipe.js';
import { softwareApp } from './features/content/software-app.js';
import { speakable } from './features/content/speakable.js';
import { video } from './features/content/video.js';
import { course } from './features/learning/course.js';
import { dataset } from './features/learning/dataset.js';
import { educationQa } from './features/learning/education-qa.js';
import { mathSolver } from './features/learning/math-solver.js';
import { breadcrumb } from './features/lists/breadcrumb.js';
import { carouselBeta } from './features/lists/carousel-beta.js';
import { carousel } from './features/lists/carousel.js';
import { event } from './features/places/event.js';
import { jobPosting } from './features/places/job-posting.js';
import { localBusiness } from './features/places/local-business.js';
import { organization } from './features/places/organization.js';
import { vacationRental } from './features/places/vacation-rental.js';
import { howTo, sitelinksSearchBox } from './features/retired.js';
import { aggregateRating } from './features/reviews/aggregate-rating.js';
import { employerRating } from './features/reviews/employer-rating.js';
import { prosAndCons } from './features/reviews/pros-and-cons.js';
import { review } from './features/reviews/review.js';
import { loyaltyProgram } from './features/shopping/loyalty-program.js';
import { merchantListing } from './features/shopping/merchant-listing.js';
import { productSnippet } from './features/shopping/product-snippet.js';
import { productVariants } from './features/shopping/product-variants.js';
import { returnPolicy } from './features/shopping/return-policy.js';
import { shippingDetails } from './features/shopping/shipping-details.js';
import { shippingPolicy } from './features/shopping/shipping-policy.js';

/** In the order in which an item's results are given. */
export const FEATURES: readonly Feature[] = [
  article,
  bookActions,
  breadcrumb,
  carousel,
  carouselBeta,
  course,
  dataset,
  discussionForum,
  educationQa,
  employerRating,
  event,
  factCheck,
  imageMetadata,
  jobPosting,
  localBusiness,
  loyaltyProgram,
  mathSolver,
  movie,
  organization,
  productSnippet,
  merchantListing,
  productVariants,
  profilePage,
  qa,
  recipe,
  returnPolicy,
  review,
  aggregateRating,
  prosAndCons,
  shippingDetails,
  shippingPolicy,
  softwareApp,
  speakable,
  vacationRental,
  video,
  howTo,
  sitelinksSearchBox,
  faq,
];

const [oldest] = FEATURES.map(({ asOf }) => asOf).sort();

/** The month of the oldest comparison with Google's guides, as `May 2026`. */
export const RULES_DATE = new Date(oldest!).toUTCString().slice(8, 16);
