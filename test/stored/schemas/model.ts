/** The classes that the kept schemas describe. Like the schemas, they are added to and never edited. */
import * as v from 'class-validator';

/** They are made by any release's `defineSchemaType`, and each comes with rows to hydrate. */
export function classesOf({ defineSchemaType }): Record<string, [Class: any, rows: object[]]> {
  function define(name: string, type: unknown, props: object, options = {}, rules = {}): any {
    const { [name]: Class } = { [name]: class {} };
    for (const [field, decorators] of Object.entries<PropertyDecorator[]>(rules))
      for (const decorate of decorators) decorate(Class!.prototype, field);
    return defineSchemaType(Class, { type, props, ...options });
  }

  const Author = define('Author', 'Person', {
    name: { required: true },
    birthDate: { type: 'Date' },
    knows: { type: () => [Author, Bakery], many: true },
  });
  const Editor = define('Editor', 'Person', { name: {}, jobTitle: { type: 'Text' } });
  const Shop = define('Shop', 'FoodEstablishment', { iri: { property: '@id' }, name: {} });
  const Bakery = define('Bakery', 'Bakery', { servesCuisine: { required: true } });

  const Book = define('Book', ['Book', 'Product'], {
    id: { unpublished: true, type: BigInt },
    title: { property: 'name', from: 'meta.title', required: true },
    subtitle: { property: 'name' },
    blurb: { property: 'description' },
    authors: { property: 'author', type: [Author, Editor, Shop, Bakery, 'Text'], many: true },
    publisher: { discriminator: { key: 'kind', members: { shop: Shop, self: Editor } } },
    seller: { property: 'offers.seller', type: Shop, reference: true },
    price: { property: 'offers.price', type: 'Decimal' },
    currency: { property: 'offers.priceCurrency' },
    stock: { property: 'offers.availability', map: { 1: 'InStock', 0: 'SoldOut' } },
    condition: { property: 'offers.itemCondition' },
    bookFormat: {},
    fans: { property: 'knowsAbout', reverse: true, type: Editor, many: true },
  });

  const scalars = {
    day: 'Date',
    clock: 'Time',
    length: 'Duration',
    instant: Date,
    address: 'URL',
    link: URL,
    count: 'Integer',
    flag: Boolean,
    textOrUrl: ['Text', 'URL'],
    anyNumber: ['Number', 'Integer'],
    dateOrSpan: ['Date', 'Duration'],
    mixed: ['Integer', 'Date', 'Boolean'],
    textOrNumber: ['Text', 'Number'],
  };
  const loose = (options: object) => ({ strict: false, ...options });
  const Scalars = define('Scalars', 'Volcano', {
    ...Object.fromEntries(Object.entries(scalars).map(([name, type]) => [name, loose({ type })])),
    list: loose({ type: ['Text', 'Number'], many: true }),
    shown: loose({ type: Number, format: (cm: number) => `${cm} cm` }),
  });

  const Limited = define(
    'Limited',
    'Volcano',
    {
      code: loose({ type: 'Text' }),
      stars: loose({ type: 'Number' }),
      tags: loose({ type: 'Text', many: true }),
      size: loose({ type: ['Text', 'Number'] }),
      page: loose({ type: 'URL' }),
    },
    {},
    {
      code: [v.Length(1, 4), v.Matches(/^[a-z]+$/), v.NotContains('x')],
      stars: [v.IsOptional(), v.IsPositive(), v.Max(5)],
      tags: [v.IsOptional(), v.ArrayContains(['a']), v.ArrayNotContains(['Ada']), v.ArrayMaxSize(2)],
      size: [v.IsOptional(), v.IsIn(['a', 7, '7'])],
      page: [v.IsOptional(), v.MaxLength(9)],
    },
  );

  const ada = { '@type': 'Person', '@class': 'Author', name: 'Ada', birthDate: '1815' };
  const bakery = { '@type': 'Bakery', servesCuisine: 'rye' };
  const book = {
    id: '7',
    meta: { title: 'Emma' },
    subtitle: '7',
    blurb: 'A novel',
    authors: [ada, { '@class': 'Editor', jobTitle: 'x' }, { '@type': 'Winery', name: 'W' }, bakery, '7'],
    publisher: { kind: 'shop', iri: '#s', name: 'S' },
    seller: { iri: '#t' },
    price: '7.10',
    currency: 'EUR',
    stock: 1,
    condition: 'NewCondition',
    bookFormat: 'Hardcover',
    fans: [{ name: 'F' }],
  };
  const values = {
    ...{ day: '2024-02-29', clock: '09:30', length: 'PT1H', instant: '2024-03-10T11:00:00Z', address: '/a' },
    ...{
      link: 'https://a.example/',
      count: 7,
      flag: false,
      textOrUrl: 'a',
      anyNumber: 1.5,
      dateOrSpan: 'P1D',
    },
    ...{ mixed: 0, textOrNumber: '7', list: [7, '7'], shown: 7 },
  };
  return {
    Author: [Author, [{ name: 'Bo', knows: [{ name: 'Cy', '@type': 'Person', knows: [bakery] }, bakery] }]],
    Book: [
      Book,
      [book, { meta: { title: 'Emma' }, authors: ['A Lady'], publisher: { kind: 'self', name: 'E' } }],
    ],
    Scalars: [Scalars, [values, { mixed: true, textOrNumber: 7, list: [7] }]],
    Limited: [Limited, [{ code: 'a', stars: 5, tags: ['a'], size: 7, page: '/a' }]],
  };
}
