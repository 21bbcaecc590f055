import { fromJsonLd } from 'entity-ld/schemas';
import { expect, test } from 'vitest';
import { entityClass } from '../support/classes.js';

const Photo = entityClass('Photo', 'ImageObject', { url: {}, name: {} });

function found(props: object, properties: object) {
  const page = fromJsonLd({ '@context': 'https://schema.org', '@type': 'Recipe', ...properties });
  return {
    ...page.find<any>(entityClass('Dish', 'Recipe', props as any)),
    issues: page.issues.map(({ code }) => code),
  };
}

test('a page fills fields by property, never by the field’s name', () => {
  expect(
    found(
      { headline: { property: 'name' }, id: { unpublished: true } },
      { headline: 'H', name: 'N', identifier: 1 },
    ),
  ).toEqual({ headline: 'N', issues: [] });
});

test('a superseded property stands in for its successor', () => {
  const props = { recipeIngredient: { many: true } };
  expect(found(props, { ingredients: ['egg'] }).recipeIngredient).toEqual(['egg']);
  expect(found(props, { ingredients: ['egg'], recipeIngredient: 'milk' }).recipeIngredient).toEqual(['milk']);
});

test('a node stands for its text or address, and an address for a node', () => {
  const image = { '@type': 'ImageObject', name: 'Pie', url: 'https://a.example/p.png' };
  expect(found({ image: { type: 'URL' } }, { image }).image).toBe(image.url);
  expect(found({ image: { type: String } }, { image }).image).toBe(image.url);
  expect(
    found({ author: { type: 'Text' } }, { author: { '@type': 'Person', name: 'A', url: image.url } }).author,
  ).toBe('A');
  expect(found({ image: { type: Photo } }, { image: image.url }).image).toEqual({ url: image.url });
});

test('sections of steps are flattened into a list of text', () => {
  const step = (text: string) => ({ '@type': 'HowToStep', name: 'Step', text });
  const recipeInstructions = [
    { '@type': 'HowToSection', name: 'Dough', itemListElement: [step('Mix'), step('Rest')] },
    'Bake',
  ];
  expect(
    found({ recipeInstructions: { type: 'Text', many: true } }, { recipeInstructions }).recipeInstructions,
  ).toEqual(['Mix', 'Rest', 'Bake']);
});

test('a single field takes the first value that fits, with a warning', () => {
  expect(found({ recipeYield: { type: 'Integer' } }, { recipeYield: ['4 servings', '4'] })).toEqual({
    recipeYield: 4,
    issues: ['extra-values'],
  });
});

test('a node that stands for nothing but itself is an issue', () => {
  const author = { '@id': '#a', '@type': 'Role', author: { '@id': '#a' } };
  expect(found({ name: {}, author: { type: Photo } }, { name: 'N', author })).toEqual({
    name: 'N',
    issues: ['wrong-type'],
  });
});

test('a dotted field says what it passed over', () => {
  const props = { price: { property: 'offers.price' } };
  const offers = [1, 2].map((price) => ({ '@type': 'Offer', price }));
  expect(found(props, { offers })).toEqual({ price: 1, issues: ['extra-values'] });
  expect(found(props, { offers: '9.99' })).toEqual({ issues: ['invalid-value'] });
});
