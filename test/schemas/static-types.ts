/** Compiled, never run, by static-types.test.ts. Each @ts-expect-error marks a mistake that must not compile. */
import {
  Book,
  Event,
  fromJsonLd,
  ItemAvailability,
  Offer,
  Organization,
  PerformanceRole,
  Person,
  Place,
  Product,
  Recipe,
  Restaurant,
  Thing,
  type ThingValue,
} from 'entity-ld/schemas';
import { expectTypeOf } from 'vitest';

class Author {
  name = 'Jane';
  length = 1;
}

export const inheritance: [Place, Organization, Thing] = [new Restaurant(), new Restaurant(), new Person()];
// @ts-expect-error a Person is no Place
export const notPlace: Place = new Person();
// @ts-expect-error a Place need not be a Restaurant
export const notRestaurant: Restaurant = new Place();

new Book({
  author: [new Person(), new Restaurant(), 'Jane', null],
  numberOfPages: 3,
  datePublished: new Date(),
});
new Book({ author: new Author(), publisher: { '@id': '#p' }, editor: { '@type': 'Person', name: 'E' } });
new Book({
  author: new PerformanceRole(),
  name: { '@value': 'Muki', '@language': 'fi' },
  'https://a.example/p': 1,
});
new Book({
  author: { '@list': [new Person(), 'B'] },
  '@type': ['Product'],
  '@reverse': { about: new Event() },
});
new Offer({ availability: ItemAvailability.InStock, price: '9.90' });
// @ts-expect-error a misspelled property
new Book({ autor: 'Jane' });
// @ts-expect-error another type's property
new Person({ isbn: '1' });
// @ts-expect-error outside the range
new Book({ author: new Place() });
// @ts-expect-error outside the range, in a list
new Book({ author: [new Person(), new Place()] });
// @ts-expect-error a Person is no location
new Event({ location: new Person() });
// @ts-expect-error a number is no text
new Book({ name: 3 });
// @ts-expect-error a Date is no author
new Book({ author: new Date() });

const book = new Book();
expectTypeOf(book.set('isbn', '1').add('author', new Person()).clear('name')).toEqualTypeOf<Book>();
expectTypeOf(book.set('shoeSize', 1, { custom: true }).set('https://a.example/p', 1)).toEqualTypeOf<Book>();
book.when('1' as string | null, (same, isbn) => same.set('isbn', isbn)).set('@id', '#b');
// @ts-expect-error a misspelled property
book.set('autor', 'Jane');
// @ts-expect-error outside the range
book.add('author', new Place());

expectTypeOf(book.first('name')).toEqualTypeOf<string | undefined>();
expectTypeOf(book.all('url')).toEqualTypeOf<string[]>();
expectTypeOf(book.all('author')).toEqualTypeOf<(string | Organization | Person)[]>();
expectTypeOf(new Thing().first('author')).toEqualTypeOf<ThingValue | undefined>();
expectTypeOf(ItemAvailability.InStock).toEqualTypeOf<'https://schema.org/InStock'>();

export const filled: Book = book.set({ name: 'x', isbn: '1' }).add({ author: 'Ann' }, { language: 'en' });
book.set({ shelfMark: 'A' }, { custom: true });
// @ts-expect-error: a misspelt name
book.set({ autor: 'x' });
// @ts-expect-error: outside the range
book.set({ numberOfPages: new Date() });

export class Logged extends Person {
  override set(name: string, value: any, options?: any): any {
    return super.set(name, value, options);
  }
}

export const both: [Book, Product] = [
  book.addType(Product),
  book.addType(Product, { sku: '1' }).set('gtin', '2'),
];

const author = book.first('author');
if (author instanceof Person) expectTypeOf(author.first('givenName')).toEqualTypeOf<string | undefined>();

export class Employee extends Person {
  id = 1;
  badge?: string;

  promote(): this {
    return this.set('jobTitle', 'Lead').set('badge', 'gold');
  }
}
export const employer = new Organization({ employee: new Employee({ name: 'Ada' }).set('badge', 'B') });

const page = fromJsonLd({});
expectTypeOf(page.find(Recipe)).toEqualTypeOf<Recipe | undefined>();
expectTypeOf(page.findAll(Author)).toEqualTypeOf<Author[]>();
expectTypeOf(page.findAll(/recipe/i)).toEqualTypeOf<Thing[]>();
