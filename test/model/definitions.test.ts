import {
  DefinitionError,
  defineSchemaType,
  hydrate,
  ItemId,
  ItemProp,
  modelOf,
  SchemaType,
  toJsonLd,
  Unpublished,
} from 'entity-ld';
import { describe, expect, test } from 'vitest';
import { entityClass, make, thrownBy } from '../support/classes.js';
import { Author, Book, Company } from '../support/shop.js';

const mistakeIn = (type: any, props: object, options?: object) =>
  thrownBy(() => modelOf(entityClass('Item', type, props, options))).message;

describe('the model', () => {
  test('is built once and frozen', () => {
    const model = modelOf(Book);
    const [, title, , authors] = model.fields;
    expect(modelOf(Book)).toBe(model);
    expect([model, model.fields, model.types, title, title!.path].every(Object.isFrozen)).toBe(true);
    expect(title).toMatchObject({ name: 'title', path: ['name'], required: true, count: 'one' });
    expect(authors).toMatchObject({
      classes: [Author, Company],
      dataTypes: [{ name: 'Text' }],
      count: 'many',
    });
  });

  test('adds nothing to a class or its instances', () => {
    class Plain {
      name = 'x';
    }
    const keys = () => [Plain, Plain.prototype, hydrateOrMake()].map(Reflect.ownKeys);
    let hydrateOrMake = () => new Plain();
    const before = keys();
    defineSchemaType(Plain, { type: 'Organization', props: { name: {} } });
    hydrateOrMake = () => hydrate(Plain, { '@type': 'Bakery', '@id': '#b', name: 'y' });
    expect(keys()).toEqual(before);
  });

  test('takes design:type as a hint, narrowed by the range', () => {
    enum Size {
      Small = 'S',
    }
    @SchemaType('Book')
    class Hinted {
      @ItemProp() url!: string;
      @ItemProp() numberOfPages!: number;
      @ItemProp() author!: Author;
      @ItemProp() keywords!: string[];
      @ItemProp() dateModified!: Date;
      @ItemProp() size!: Size;
    }
    const record = {
      url: ' /a ',
      numberOfPages: '12',
      author: { name: 'A' },
      keywords: 'k',
      dateModified: '2024-03-10',
      size: 'S',
    };
    expect(toJsonLd(hydrate(Hinted, record), { baseUrl: 'https://a.example' })).toMatchObject({
      url: 'https://a.example/a',
      numberOfPages: 12,
      author: { '@type': 'Person', name: 'A' },
      keywords: ['k'],
      dateModified: '2024-03-10T00:00:00.000Z',
      size: 'S',
    });
  });

  test('falls back on the range without design:type', () => {
    const Person = entityClass('Person', 'Person', { birthDate: {}, knows: {} });
    const person = hydrate<any>(Person, {
      birthDate: new Date('1815-12-10'),
      knows: make(Author, { name: 'A' }),
    });
    expect(toJsonLd(person)).toMatchObject({
      birthDate: '1815-12-10',
      knows: { '@type': 'Person', name: 'A' },
    });
  });
});

describe('inheritance', () => {
  abstract class Stored {
    @Unpublished() id!: number;
    @ItemProp() name!: string;
  }
  @SchemaType('Organization', { id: (entity: Stored) => `#${entity.id}` })
  class Business extends Stored {
    @ItemProp('slogan') motto = 'Hi';
    @ItemProp() email = 'a@b.example';
  }
  @SchemaType('Bakery')
  class Bakery extends Business {
    @ItemProp('description') override motto = 'Fresh';
    @Unpublished() override email = 'secret';
    @ItemProp() get servesCuisine() {
      return 'Bread';
    }
  }

  test('a subclass inherits and overrides, and leaves its base alone', () => {
    const row = { id: 1, name: 'B', servesCuisine: 'ignored' };
    const common = { '@context': 'https://schema.org', '@id': '#1', name: 'B' };
    expect(toJsonLd(hydrate(Bakery, row))).toEqual({
      ...common,
      '@type': 'Bakery',
      description: 'Fresh',
      servesCuisine: 'Bread',
    });
    expect(toJsonLd(hydrate(Business, row))).toEqual({
      ...common,
      '@type': 'Organization',
      slogan: 'Hi',
      email: 'a@b.example',
    });
  });

  test('a subclass without annotations is hydrated as itself', () => {
    class Proxy extends Business {}
    expect(hydrate(Proxy, {})).toBeInstanceOf(Proxy);
  });
});

describe('dotted properties', () => {
  const published = (props: object, values: object, options?: object) =>
    toJsonLd(make(entityClass('P', 'Product', props, options), values));

  test('take the most general type that has all their properties', () => {
    const props = {
      low: { property: 'offers.lowPrice' },
      zip: { property: 'offers.availableAtOrFrom.address.postalCode' },
    };
    expect(published(props, { low: 1, zip: '0' }).offers).toEqual({
      '@type': 'AggregateOffer',
      lowPrice: 1,
      availableAtOrFrom: { '@type': 'Place', address: { '@type': 'PostalAddress', postalCode: '0' } },
    });
  });

  test('need `nested` where that is not unique', () => {
    const props = { brand: { property: 'brand.name' } };
    expect(mistakeIn('Product', props)).toBe(
      `Item.brand: "brand" could be Brand or Organization. Give the class nested: { 'brand': 'Brand' }.`,
    );
    expect(published(props, { brand: 'Acme' }, { nested: { brand: 'Brand' } }).brand).toEqual({
      '@type': 'Brand',
      name: 'Acme',
    });
  });
});

describe('terms from elsewhere', () => {
  test('a vocabulary of its own, absolute IRIs and action properties are allowed', () => {
    @SchemaType('Widget', { vocabulary: 'https://vocab.example/ns#' })
    class Widget {
      @ItemProp() teeth!: number;
      @ItemProp('https://schema.org/name') label!: string;
      @ItemProp('http://purl.org/dc/terms/title') title!: string;
    }
    const document = toJsonLd(hydrate(Widget, { '@type': 'Widget', teeth: '3', name: 'W', title: 'T' }));
    expect(document).toEqual({
      '@context': 'https://schema.org',
      '@type': 'https://vocab.example/ns#Widget',
      'https://vocab.example/ns#teeth': 3,
      name: 'W',
      'http://purl.org/dc/terms/title': 'T',
    });
    expect(toJsonLd(hydrate(Widget, document))).toEqual(document);
  });

  test('strict: false allows any term anywhere', () => {
    const Loose = entityClass('Loose', 'Gizmo', { shoeSize: {}, isbn: {} }, { strict: false });
    expect(toJsonLd(make(Loose, { shoeSize: 9, isbn: 'x' }))).toMatchObject({
      '@type': 'Gizmo',
      shoeSize: 9,
      isbn: 'x',
    });
  });
});

describe('mistakes', () => {
  test('are thrown together, with class, field and fix', () => {
    const Wrong = entityClass('Wrong', ['Book', 'Prodcut'], {
      title: { property: 'nmae' },
      wheels: { property: 'numberOfAxles' },
      author: { type: () => undefined },
    });
    const error = thrownBy(() => hydrate(Wrong, {}));
    expect(error).toBeInstanceOf(DefinitionError);
    expect(error.issues.map(({ path }: any) => path.join()).sort()).toEqual([
      '',
      'author',
      'title',
      'wheels',
    ]);
    expect(error.message).toContain('Wrong: "Prodcut" is no schema.org type. Did you mean "Product"?');
    expect(error.message).toContain('Wrong.title: "nmae" is no schema.org property. Did you mean "name"?');
    expect(error.message).toContain('Wrong.wheels: "numberOfAxles" is no property of Book, only of Vehicle.');
  });

  test.each([
    [{ author: { type: class Unmarked {} } }, 'Unmarked has no @SchemaType'],
    [{ author: { type: 'Txet' } }, 'Did you mean "Text"?'],
    [{ author: { type: [Author], fallback: Company } }, 'fallback, Company, is no member'],
    [{ author: { prefix: 'a_' } }, '`prefix` needs'],
    [{ name: { requird: true } }, 'Did you mean "required"?'],
    [{ name: { many: 'yes' } }, 'takes a value of type boolean'],
    [{ bookFormat: { map: { e: 'Ebook' } } }, 'no member of BookFormatType. Did you mean "EBook"?'],
    [{ bookFormat: { map: { e: 'Monday' } } }, 'no member of BookFormatType'],
    [{ price: { property: 'offers.pirce' } }, 'Did you mean "price"?'],
    [{ x: { property: 'two words' } }, 'cannot name a type or property'],
    [{ x: { property: 'recipeYield', reverse: true } }, 'cannot point to Book'],
    [{ a: { property: '@id' }, b: { property: '@id' } }, 'a is the @ItemId already'],
  ])('%o is refused', (props, message) => expect(mistakeIn('Book', props)).toContain(message));

  test('a class needs a type', () => {
    class Untyped {
      @ItemId() id!: string;
    }
    expect(() => modelOf(Untyped)).toThrow('Untyped: It has no type. Add @SchemaType');
  });

  test('a field takes one annotation', () => {
    @SchemaType('Article')
    class Twice {
      @ItemProp('name') @ItemProp('headline') title!: string;
    }
    expect(() => modelOf(Twice)).toThrow('Twice.title: It is annotated twice');
  });

  test('methods, statics and late annotations are refused at once', () => {
    expect(() => ItemProp()(class {}, 'name')).toThrow('Only public instance fields and getters');
    expect(() => ItemProp()({}, 'name', { value() {} })).toThrow('Only public instance fields and getters');
    modelOf(Author);
    expect(() => defineSchemaType(Author, { type: 'Thing' })).toThrow('already in use');
  });
});
