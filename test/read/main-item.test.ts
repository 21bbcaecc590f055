import { toJsonLd } from 'entity-ld';
import { Recipe } from 'entity-ld/schemas';
import { describe, expect, it } from 'vitest';
import { entityClass } from '../support/classes.js';
import { block, firstItem, PAGE_URL, read, scope } from '../support/pages.js';

const recipe = (name: string, more = {}) => ({ '@type': 'Recipe', name, ...more });
const carousel = (...items: object[]) => ({
  '@type': 'ItemList',
  itemListElement: items.map((item) => ({ '@type': 'ListItem', item })),
});
const Dish = entityClass('Dish', 'Recipe', { name: {} });

describe("find, where teasers stand before the page's own item", () => {
  it.each([
    ['top-level', block(carousel(recipe('Teaser'))) + block(recipe('Own'))],
    ['in another syntax', block(carousel(recipe('Teaser'))) + scope('Recipe', '<b itemprop="name">Own</b>')],
    ['the mainEntity', block(recipe('Teaser')) + block({ '@type': 'WebPage', mainEntity: recipe('Own') })],
    [
      'the main entity of a page on the live site',
      block(recipe('Teaser')) + block(recipe('Own', { mainEntityOfPage: 'https://live.example/x' })),
    ],
    [
      'the main entity of this very page',
      block(recipe('Teaser', { mainEntityOfPage: '/x' })) +
        block(recipe('Own', { mainEntityOfPage: { '@id': `${PAGE_URL}#webpage` } })),
    ],
    [
      'not that of another page',
      block(recipe('Teaser', { mainEntityOfPage: 'https://shop.example/x' })) + block(recipe('Own')),
    ],
    [
      'the mainEntity of a page that a breadcrumb names',
      block(recipe('Teaser')) +
        block({ '@type': 'WebPage', '@id': '#page', mainEntity: recipe('Own') }) +
        block({ ...carousel({ '@id': '#page' }), '@type': 'BreadcrumbList' }),
    ],
    [
      'in no list of a @graph',
      block({ '@graph': [carousel({ '@id': '#t' }), recipe('Teaser', { '@id': '#t' }), recipe('Own')] }),
    ],
  ])('gives the one that is %s, and findAll keeps the order', (_, html) => {
    const page = read(html);
    expect([page.find(Recipe)?.name, page.find(/recipe/i)?.name, page.find<any>(Dish).name]).toEqual([
      'Own',
      'Own',
      'Own',
    ]);
    expect(page.findAll(Recipe).map(({ name }) => name)).toEqual(['Teaser', 'Own']);
  });

  it('takes null for no options', () => {
    expect(read(block(recipe('A'))).find(Recipe, null as never)?.name).toBe('A');
  });

  it('gives the first among equals', () => {
    expect(read(block(carousel(recipe('A'), recipe('B')))).find('schema.org/Recipe')?.name).toBe('A');
  });
});

describe('a node that is described twice', () => {
  const step = (text: string) => ({ '@type': 'HowToStep', text });
  const soup = recipe('Soup', {
    '@id': `${PAGE_URL}#soup`,
    recipeInstructions: [step('Stir'), step('Wait'), step('Stir')],
    review: { '@type': 'Review', author: { '@type': 'Person', name: 'Ann' } },
    tool: { '@list': ['pot', 'spoon'] },
  });

  it('has each step and review once, and keeps a step that one description repeats', () => {
    const page = read(block(soup) + block(soup));
    expect(toJsonLd(page.items)['@graph']).toEqual([soup]);
    expect(['HowToStep', 'Review', 'Person'].map((type) => page.findAll(type).length)).toEqual([3, 1, 1]);
  });

  it('keeps a step that only the second description repeats', () => {
    const page = read(block({ ...soup, recipeInstructions: step('Stir') }) + block(soup));
    expect(toJsonLd(page.items)['@graph']).toEqual([soup]);
  });

  it('keeps what differs, however deep', () => {
    const other = {
      ...soup,
      review: { '@type': 'Review', author: { '@type': 'Organization', name: 'Ann' } },
    };
    expect(firstItem(block(soup) + block(other)).review).toHaveLength(2);
  });
});

describe('a PropertyValue in a field of text', () => {
  const Card = entityClass('Card', 'Recipe', {
    recipeIngredient: { type: 'Text' },
    identifier: { type: 'Text' },
  });

  it.each([
    ['recipeIngredient', { name: 'flour', value: 200, unitText: 'g' }, '200 g flour'],
    ['recipeIngredient', { name: 'eggs', value: 2 }, '2 eggs'],
    ['recipeIngredient', { name: 'milk', minValue: 1, maxValue: 2, unitCode: 'DLT' }, '1–2 DLT milk'],
    ['recipeIngredient', { value: 0, unitText: 'g' }, '0 g'],
    ['recipeIngredient', { name: 'salt' }, 'salt'],
    ['recipeIngredient', { name: 'eggs', minValue: 2 }, '≥ 2 eggs'],
    ['recipeIngredient', { name: 'salt', maxValue: 5, unitText: 'g' }, '≤ 5 g salt'],
    ['recipeIngredient', { name: 'flour', value: { value: 200, unitText: 'g' } }, '200 g flour'],
    [
      'recipeIngredient',
      { name: 'milk', value: { minValue: 1, maxValue: 2 }, unitText: 'dl' },
      '1–2 dl milk',
    ],
    ['identifier', { minValue: 1, maxValue: 2 }, '1–2'],
    ['identifier', { name: 'Shelf', value: ['A', 'B'] }, 'Shelf: A, B'],
    ['identifier', { name: 'Shelf', value: { '@type': 'DefinedTerm', name: 'Top' } }, 'Shelf: Top'],
    ['identifier', { name: 'Card', value: 17 }, 'Card: 17'],
    ['identifier', { propertyID: 'Card', value: 'A17' }, 'A17'],
  ])('keeps its amount: %s %j', (property, value, text) => {
    const page = read(block({ '@type': 'Recipe', [property]: { '@type': 'PropertyValue', ...value } }));
    expect(page.find<any>(Card)[property]).toBe(text);
  });

  it.each([{ '@id': '#self' }, { latitude: 1 }])(
    'is left out, with an issue, if its value is %j',
    (value) => {
      const page = read(block({ '@type': 'Recipe', identifier: { '@id': '#self', name: 'Shelf', value } }));
      expect(page.find<any>(Card).identifier).toBeUndefined();
      expect(page.issues).toMatchObject([{ code: 'invalid-value' }]);
    },
  );
});

describe('find and findAll with a locale', () => {
  const Size = entityClass('Size', 'QuantitativeValue', { name: {} });
  const Card = entityClass('Card', 'Recipe', {
    commentCount: { type: 'Integer' },
    datePublished: { type: 'Date' },
    recipeYield: { type: ['Number', Size] },
    price: { property: 'offers.price', type: 'Decimal' },
  });
  const html = block(
    recipe('A', {
      commentCount: '1,249',
      datePublished: '03/04/2024',
      recipeYield: '1,250',
      offers: { price: '19.99' },
    }),
  );

  it('read numbers and dates as that language writes them, apart for each locale', () => {
    const page = read(html);
    expect({ ...page.find<any>(Card, { locale: 'en-US' }) }).toEqual({
      commentCount: 1249,
      datePublished: '2024-03-04',
      recipeYield: 1250,
      price: '19.99',
    });
    expect(page.findAll<any>(Card, { locale: 'en-GB' })[0].datePublished).toBe('2024-04-03');
    expect(page.issues).toEqual([]);
    expect(page.find<any>(Card).datePublished).toBeUndefined();
  });

  it("never takes the point of a machine's number for a group mark", () => {
    expect(read(html).find<any>(Card, { locale: 'de' })).toMatchObject({ recipeYield: 1.25, price: '19.99' });
  });

  it('refuse an unknown locale', () => {
    expect(() => read('').find(Card, { locale: 'german' })).toThrow('"german" is no known language tag');
  });
});
