/** Generates small graphs of entities: with cycles, shared entities, and several objects for one id. */
import fc from 'fast-check';
import { text } from '../properties/models.js';
import { entityClass, make } from '../support/classes.js';

const props = {
  id: { property: '@id' },
  name: { property: ['name', 'alternateName'] },
  image: { type: 'URL' },
  city: { property: 'address[home].addressLocality' },
  office: { property: 'address[work].addressLocality' },
  price: { property: 'makesOffer.price', type: Number },
  seller: { property: 'makesOffer.seller', type: () => [Member, Patient] },
  degrees: { property: 'hasCredential[].name', many: true },
  knows: { type: () => [Member, Patient, 'Text'], many: true },
};

const options = {
  constants: { knowsLanguage: 'en', 'makesOffer.priceCurrency': 'EUR' },
  nested: {
    makesOffer: { type: 'Offer', id: ({ id }) => (id?.startsWith('https') ? `${id}#offer` : undefined) },
  },
};

const Member = entityClass('Member', 'Person', props, options);
const Patient = entityClass('Patient', 'Patient', props, options);

const maybe = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 2 });

const member = fc.record({
  Class: fc.constantFrom(Member, Member, Patient),
  id: maybe(fc.constantFrom('https://a.example/1', 'https://a.example/2', '_:own', '_:m0')),
  name: maybe(fc.oneof(fc.constant('Ann'), text)),
  image: maybe(fc.constantFrom('https://a.example/a.png', 'javascript:x', 'data:image/png;base64,AA==')),
  city: maybe(fc.constantFrom('Bath', 'York')),
  office: maybe(fc.constant('Bath')),
  price: maybe(fc.constantFrom(0, 7.5)),
  seller: maybe(fc.nat()),
  degrees: fc.subarray(['BA', 'MA']),
  knows: fc.array(fc.oneof(fc.nat(), fc.nat(), fc.constant('A friend')), { maxLength: 2 }),
});

/** The first of some members, who refer to each other by position. */
export const graph = fc.array(member, { minLength: 1, maxLength: 4 }).map((members) => {
  const entities = members.map(({ Class, ...values }) => make<any>(Class, values));
  const link = (to: unknown) => (typeof to === 'number' ? entities[to % entities.length] : to);
  for (const entity of entities)
    Object.assign(entity, { seller: link(entity.seller), knows: entity.knows.map(link) });
  return entities[0];
});

export const NAMES = [
  ...Object.keys(props).slice(1),
  'address',
  'address[work]',
  'makesOffer',
  'hasCredential',
];
