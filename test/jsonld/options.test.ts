import { Graph, LimitError, renderMicrodata, streamJsonLd, stringifyJsonLd, toJsonLd } from 'entity-ld';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { entityClass, holderOf, make, publishedWith } from '../support/classes.js';
import { Author, Book, Company } from '../support/shop.js';

describe('locals', () => {
  const Lamp = entityClass(
    'Lamp',
    'Product',
    {
      price: { property: 'offers.price', format: (price: number, _: object, { rate }: any) => price * rate },
    },
    {
      id: (_: object, { tenant }: any) => `https://${tenant.host}/lamp`,
      nested: {
        offers: {
          id: (_: object, { tenant }: any) => `#${tenant.host}`,
          when: (_: object, { rate }: any) => rate > 0,
        },
      },
    },
  );
  const lamp = make(Lamp, { price: 2 });
  const tenant = { host: 'a.example' };

  test('reach id, when and format', () => {
    expect(publishedWith(lamp, { locals: { tenant, rate: 3 } }).document).toEqual({
      '@type': 'Product',
      '@id': 'https://a.example/lamp',
      offers: { '@type': 'Offer', '@id': '#a.example', price: 6 },
    });
    expect(toJsonLd(lamp, { locals: { tenant, rate: 0 } })).not.toHaveProperty('offers');
  });

  test('are not needed until a graph is published', () => {
    expect(toJsonLd(new Graph([lamp]), { locals: { tenant } })['@graph']![0]!['@id']).toBe(
      'https://a.example/lamp',
    );
  });

  test('that are missing make no id', () => {
    expect(toJsonLd(lamp, { locals: { tenant: {} } })).not.toHaveProperty('@id');
  });
});

test('dotted-path nodes with one id are one node', () => {
  const Lamp = entityClass(
    'Lamp',
    'Product',
    { maker: { property: 'brand.name' }, site: { property: 'manufacturer.url' } },
    { nested: { brand: { type: 'Organization', id: () => '#o' }, manufacturer: { id: () => '#o' } } },
  );
  const lamp = { maker: 'A', site: 'https://a.example/' };
  const [first, second] = toJsonLd([lamp, lamp], { as: Lamp })['@graph']!;
  expect(first!.brand).toEqual({ '@type': 'Organization', '@id': '#o', name: 'A', url: lamp.site });
  expect([first!.manufacturer, second!.brand]).toEqual([{ '@id': '#o' }, { '@id': '#o' }]);
});

describe('onIssue', () => {
  test('hears what would be thrown, and the rest is published', () => {
    const rows = [
      {
        id: 1,
        title: 'A',
        price: 'free',
        authors: [
          { '@type': 'Person', name: {} },
          { '@type': 'Person', name: 'B' },
        ],
      },
      null,
      { title: 'C' },
    ];
    const { document, issues } = publishedWith(rows, { as: Book });
    expect(document['@graph']).toMatchObject([{ name: 'A', author: [{ name: 'B' }] }, { name: 'C' }]);
    expect(issues.map((issue) => issue.split(':')[0])).toEqual([
      'error unpublishable [0].authors[0].name',
      'error unpublishable [0].price',
      'error unpublishable [1]',
    ]);
  });

  test('a refused column does not leave the field’s default in its place', () => {
    class Offer {
      price = 0;
    }
    const as = entityClass('Offer', 'Offer', { price: { type: Number } }, {}, Offer);
    expect(publishedWith({ price: 'free' }, { as }).document).toEqual({ '@type': 'Offer' });
  });

  test('hears of a function of the class that throws, which is otherwise thrown as it is', () => {
    const entity = make(holderOf({ format: (value: any) => value.a.b }), { value: {} });
    expect(() => toJsonLd(entity)).toThrow(TypeError);
    expect(publishedWith(entity).issues).toEqual([
      expect.stringMatching(/^error unpublishable value: .*TypeError/),
    ]);
  });

  test('hears each issue once, from every writer', async () => {
    const twin = () => make(Book, { id: 1, title: 'A' });
    const book = make(Book, { id: 2, price: 'free', authors: [make(Author, { name: {} })] });
    for (const write of [
      (options: object) => stringifyJsonLd([book, twin(), twin()], options),
      (options: object) => stringifyJsonLd(book, options),
      (options: object) => renderMicrodata(book, options),
      (options: object) => text(streamJsonLd([book], options)),
    ]) {
      const heard: unknown[] = [];
      await write({ onIssue: ({ path }: any) => heard.push(path.at(-1)) });
      expect(heard).toEqual(['name', 'price']);
    }
  });

  test('lets a feed go on without the row that is none', async () => {
    const feed = await text(streamJsonLd([null as never, { name: 'A' }], { as: Author, onIssue() {} }));
    expect(JSON.parse(feed)['@graph']).toEqual([{ '@type': 'Person', name: 'A' }]);
  });

  test('does not lift a limit', () => {
    const book = make(Book, { authors: [make(Author, { name: 'A' })] });
    expect(() => publishedWith(book, { maxNodes: 1 })).toThrow(LimitError);
  });

  test('hears of text that is no address', () => {
    const { document, issues } = publishedWith(make(holderOf({ type: 'URL' }), { value: 'N/A' }), {
      baseUrl: 'https://a.example',
    });
    expect([document, issues]).toEqual([
      { '@type': 'Thing' },
      [expect.stringMatching(/^warning .*"N\/A" was left out/)],
    ]);
  });
});

test('`as` with several classes picks one for each row, as a union does', () => {
  const as = [Author, Company];
  expect(toJsonLd([{ legal_name: 'L' }, { name: 'A', '@type': 'Person' }], { as })['@graph']).toEqual([
    { '@type': 'Organization', legalName: 'L' },
    { '@type': 'Person', name: 'A' },
  ]);
  expect(renderMicrodata({ legal_name: 'L' }, { as })).toContain('Organization');
  expect(() => toJsonLd({}, { as })).toThrow('It fits Author and Company equally');
});

test('a format that makes a node of a column does so for a row as for an instance', () => {
  const format = ({ x, y }: any) => ({ '@type': 'GeoCoordinates', latitude: y, longitude: x });
  const Site = entityClass('Site', 'Place', { point: { property: 'geo', format } });
  const row = { point: { x: 1, y: 2 } };
  expect(toJsonLd(row, { as: Site }).geo).toEqual(format(row.point));
  expect(toJsonLd(row, { as: Site })).toEqual(toJsonLd(make(Site, row)));
});

test('a Date in a property that takes only a time is published as that', () => {
  const Hours = entityClass('Hours', 'OpeningHoursSpecification', { opens: { type: Date } });
  expect(toJsonLd(make(Hours, { opens: new Date('1970-01-01T09:30:00Z') })).opens).toBe('09:30:00');
});
