/** Classes as an application would write them for books, events, products, recipes and organizations. */
import { ItemId, ItemProp, SchemaType } from 'entity-ld';

class Named {
  @ItemId() id?: string;
  @ItemProp() name?: string;
  @ItemProp() description?: string;
  @ItemProp() url?: string;
  @ItemProp({ type: 'URL', many: true }) image?: string[];
  @ItemProp({ type: 'URL', many: true }) sameAs?: string[];
}

@SchemaType('Person')
class Person extends Named {}

@SchemaType('PostalAddress')
class PostalAddress extends Named {
  @ItemProp('streetAddress') street?: string;
  @ItemProp('addressLocality') city?: string;
  @ItemProp('addressRegion') region?: string;
  @ItemProp() postalCode?: string;
  @ItemProp('addressCountry') country?: string;
}

@SchemaType('Place')
class Place extends Named {
  @ItemProp({ type: [PostalAddress, 'Text'] }) address?: PostalAddress | string;
}

@SchemaType('VirtualLocation')
class VirtualLocation extends Named {}

@SchemaType('ContactPoint')
class ContactPoint {
  @ItemProp() telephone?: string;
  @ItemProp() contactType?: string;
  @ItemProp() contactOption?: string[];
  @ItemProp() areaServed?: string[];
}

@SchemaType('OrganizationRole')
class Membership {
  @ItemProp() member?: Person;
  @ItemProp({ type: 'Date' }) startDate?: string;
}

@SchemaType('AggregateRating')
class AggregateRating {
  @ItemProp({ type: [Number, 'Text'] }) ratingValue?: number | string;
  @ItemProp({ type: ['Integer', 'Text'] }) reviewCount?: number | string;
}

@SchemaType('Organization')
export class Organization extends Named {
  @ItemProp({ type: [PostalAddress, 'Text'] }) address?: PostalAddress | string;
  @ItemProp() email?: string;
  @ItemProp('telephone') phone?: string;
  @ItemProp('contactPoint', { type: ContactPoint }) contacts?: ContactPoint[];
  @ItemProp('member', { type: () => [Organization, Person, Membership] }) members?: object[];
  @ItemProp({ type: () => Organization }) department?: Organization[];
  @ItemProp({ type: Person }) alumni?: Person[];
  @ItemProp() aggregateRating?: AggregateRating;
}

@SchemaType('Offer')
class Offer extends Named {
  @ItemProp({ type: ['Decimal', Number] }) price?: string | number;
  @ItemProp('priceCurrency') currency?: string;
  @ItemProp() availability?: string;
  @ItemProp() itemCondition?: string;
  @ItemProp({ type: 'DateTime' }) validFrom?: string;
}

@SchemaType('AggregateOffer')
class AggregateOffer extends Offer {
  @ItemProp({ type: [Number, 'Text'] }) lowPrice?: number | string;
  @ItemProp({ type: [Number, 'Text'] }) highPrice?: number | string;
  @ItemProp({ type: Offer }) offers?: Offer[];
}

@SchemaType('Review')
class Review extends Named {
  @ItemProp({ type: [Person, Organization, 'Text'] }) author?: object | string;
  @ItemProp({ type: 'Date' }) datePublished?: string;
  @ItemProp('reviewBody') body?: string;
}

@SchemaType('Brand')
class Brand extends Named {}

@SchemaType('Product')
export class Product extends Named {
  @ItemProp() sku?: string;
  @ItemProp({ type: [Brand, Organization, 'Text'] }) brand?: object | string;
  @ItemProp({ type: [Offer, AggregateOffer] }) offers?: Offer[];
  @ItemProp('review', { type: Review }) reviews?: Review[];
  @ItemProp() aggregateRating?: AggregateRating;
}

@SchemaType('Event')
export class Event extends Named {
  @ItemProp({ type: ['Date', 'DateTime'] }) startDate?: string;
  @ItemProp({ type: ['Date', 'DateTime'] }) endDate?: string;
  @ItemProp() eventStatus?: string;
  @ItemProp({ type: [Place, PostalAddress, VirtualLocation, 'Text'] }) location?: (object | string)[];
  @ItemProp({ type: [Person, Organization, 'Text'] }) performer?: (object | string)[];
  @ItemProp({ type: [Offer, AggregateOffer] }) offers?: Offer[];
  @ItemProp({ type: () => Event }) subEvent?: Event[];
}

@SchemaType('Book')
export class Book extends Named {
  @ItemProp() isbn?: string;
  @ItemProp() bookFormat?: string;
  @ItemProp() accessibilityFeature?: string[];
  @ItemProp({ type: [Person, Organization] }) publisher?: object;
  @ItemProp() aggregateRating?: AggregateRating;
}

@SchemaType('PropertyValue')
class Ingredient extends Named {
  @ItemProp({ type: [Number, 'Text'] }) value?: number | string;
}

@SchemaType('Recipe')
export class Recipe extends Named {
  @ItemProp({ type: [Person, 'Text'] }) author?: Person | string;
  @ItemProp() cookTime?: string;
  @ItemProp() prepTime?: string;
  @ItemProp({ type: 'Date' }) datePublished?: string;
  @ItemProp('recipeIngredient', { type: [Ingredient, 'Text'] }) ingredients?: (Ingredient | string)[];
  @ItemProp('nutrition.calories') calories?: string;
  @ItemProp() suitableForDiet?: string;
}
