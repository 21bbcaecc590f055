import { expect, test } from 'vitest';
import { ItemProp, SchemaType, toJsonLd } from 'entity-ld';
import { vocabulary } from 'entity-ld/schemas';
import { project } from './compiler.js';

test('ItemProp.of gives a decorator that publishes as the plain one does', () => {
  const RecipeProp = ItemProp.of('Recipe');

  @SchemaType('Recipe')
  class Dish {
    @RecipeProp() name = 'Soup';
    @RecipeProp('cookTime', { unit: 'minutes' }) minutes = 20;
  }

  expect(toJsonLd(new Dish())).toMatchObject({ '@type': 'Recipe', name: 'Soup', cookTime: 'PT20M' });
});

test("the compiler's table gives every type the properties and members that the run-time table does", () => {
  const union = (names: readonly string[]) => names.map((name) => `'${name}'`).join('|') || 'never';
  const checks = [...vocabulary.descendantsOf('Thing'), 'Thing']
    .filter((type) => type !== 'Role' && !vocabulary.ancestorsOf(type).includes('Role'))
    .flatMap((type) => [
      `same<PropertiesOf<'${type}'>, ${union(vocabulary.propertiesOf(type))}>(true);`,
      ...(vocabulary.ancestorsOf(type).includes('Enumeration')
        ? [`same<MembersOf<'${type}'>, ${union(vocabulary.membersOf(type))}>(true);`]
        : []),
    ]);
  const control = `same<PropertiesOf<'Book'>, 'isbn'>(true);`;
  const prelude = `import type { MembersOf, PropertiesOf } from '../../src/decorators/typed-vocabulary.js';
    declare function same<A, B>(proof: [A, B] extends [B, A] ? true : false): void;`;

  const errors = project('legacy').errorsOf([...checks, control], prelude);
  expect(checks.length).toBeGreaterThan(900);
  expect([...errors].filter(([, found]) => found.length).map(([line]) => line.slice(0, 60))).toEqual([
    control,
  ]);
}, 120_000);
