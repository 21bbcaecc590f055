import { defineSchemaType, Graph, toJsonLd } from 'entity-ld';
import { expect, test } from 'vitest';
import { entityClass, make } from '../support/classes.js';

const id = { property: '@id' };
const Org = entityClass('Org', 'Organization', { name: {}, email: {} });
const Offer = entityClass('Offer', 'Offer', { price: {} });
const Site = entityClass('Site', 'WebSite', { publisher: { type: Org } });
const Product = entityClass('Product', 'Product', { id, name: {}, offers: { type: Offer, many: true } });
const nodes = (graph: Graph, options?: object) => toJsonLd(graph, options)['@graph'];

test('a node added twice is one node with the values of both', () => {
  const product = (name: string, ...prices: number[]) =>
    make(Product, { id: '#p', name, offers: prices.map((price) => make(Offer, { price })) });
  expect(nodes(new Graph().add(product('Lamp', 1)).add(product('Light', 1, 2)))).toEqual([
    {
      '@type': 'Product',
      '@id': '#p',
      name: ['Lamp', 'Light'],
      offers: [1, 2].map((price) => ({ '@type': 'Offer', price })),
    },
  ]);
});

test('nodes are never merged by type alone, and one object is added once', () => {
  const org = make(Org, { name: 'A' });
  expect(nodes(new Graph([org, make(Org, { name: 'A' }), org]))).toHaveLength(2);
});

test('get creates on demand, by class and key', () => {
  const graph = new Graph();
  expect(graph.has(Org)).toBe(false);
  const main = graph.get(Org, 'main');
  expect([graph.get(Org, 'main'), graph.get(Org)]).toEqual([main, main]);
  expect(graph.get(Org, 'other')).not.toBe(main);
  expect(graph.get(Site, 'main')).toBeInstanceOf(Site);
  expect([graph.has(main), graph.has(Org, 'other'), graph.has(Org, 'none'), graph.has(new Org())]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([...graph]).toHaveLength(3);
});

test('get finds an added node by its id', () => {
  const product = make(Product, { id: '#p' });
  expect(new Graph([product]).get(Product, '#p')).toBe(product);
});

test.each(['#org', 'main'])('a reference under the key %s reaches a node that is added later', (key) => {
  const graph = new Graph();
  graph.get<any>(Site).publisher = graph.get(Org, key);
  graph.add(make(Org, { name: 'Acme' }), key);
  const [site, org, ...rest] = nodes(graph, { baseUrl: 'https://a.example/' })!;
  expect(org).toEqual({
    '@type': 'Organization',
    '@id': key === 'main' ? '_:b0' : 'https://a.example/#org',
    name: 'Acme',
  });
  expect([site!.publisher, rest]).toEqual([{ '@id': org!['@id'] }, []]);
});

test('a hidden node is written only where it is used', () => {
  const graph = new Graph().add(make(Org, { name: 'A' }), 'main').add(make(Org, { email: 'e' }), 'main');
  expect(nodes(graph.hide(Org))).toEqual([]);
  graph.get<any>(Site).publisher = graph.get(Org, 'main');
  expect(nodes(graph)).toEqual([
    { '@type': 'WebSite', publisher: { '@type': 'Organization', name: 'A', email: 'e' } },
  ]);
  expect([...graph]).toHaveLength(1);
  expect(nodes(graph.show(Org, 'main'))).toHaveLength(2);
});

test('JSON.stringify gives the document, and publishing changes nothing', () => {
  const graph = new Graph([make(Product, { id: '#p', name: 'a' }), make(Product, { id: '#p', name: 'b' })]);
  expect(JSON.parse(JSON.stringify(graph))).toEqual(toJsonLd(graph));
  expect(graph.get<any>(Product, '#p').name).toBe('a');
});

test('an object without a model is refused when it is added', () => {
  expect(() => new Graph().add(new (class Row {})())).toThrow('Its class needs @SchemaType');
});

test('an added node takes the place of the empty one that get made for its class', () => {
  const graph = new Graph();
  graph.get<any>(Site).publisher = graph.get(Org);
  const acme = make(Org, { name: 'Acme' });
  graph.add(acme).add(make(Org, { name: 'Other' }));
  expect(graph.get(Org)).toBe(acme);
  expect(nodes(graph)).toEqual([
    { '@type': 'WebSite', publisher: { '@id': '_:b0' } },
    { '@type': 'Organization', '@id': '_:b0', name: 'Acme' },
    { '@type': 'Organization', name: 'Other' },
  ]);
});

test('a node from get keeps its place once it is filled in, or where it has a key', () => {
  const graph = new Graph();
  graph.get<any>(Org).name = 'First';
  graph.get(Org, '#second');
  expect(nodes(graph.add(make(Org, { name: 'Third' })))!.map(({ name }) => name)).toEqual([
    'First',
    undefined,
    'Third',
  ]);
});

test("a node that has given way adds neither its type nor its class's defaults, but what is set on it later", () => {
  class Shop extends Org {
    name = 'Unnamed';
  }
  const Bakery = defineSchemaType(class extends Shop {}, { type: 'Bakery' });
  const graph = new Graph();
  const early: any = graph.get(Shop);
  graph.add(make(Bakery, { name: 'Crumb' }));
  expect(nodes(graph)).toEqual([{ '@type': 'Bakery', name: 'Crumb' }]);
  expect([...graph]).toHaveLength(1);
  early.email = 'e';
  expect(nodes(graph)).toMatchObject([{ email: 'e' }]);
});
