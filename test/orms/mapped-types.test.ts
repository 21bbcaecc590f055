import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/mapped-types';
import { defineSchemaType, hydrate, ItemProp, SchemaType } from 'entity-ld';
import { describe, expect, it } from 'vitest';
import { make, publishedWith } from '../support/classes.js';

@SchemaType('Person')
class User {
  @ItemProp() name!: string;
  @ItemProp() email!: string;
}

class Paging {}

const row = { name: 'Ann', email: 'ann@a.example' };
const expected = { document: { '@type': 'Person', name: 'Ann' }, issues: [] };

describe.each<[string, () => any]>([
  ['PickType', () => PickType(User, ['name'])],
  ['OmitType', () => OmitType(User, ['email'])],
  ['PartialType', () => PartialType(User)],
  ['IntersectionType', () => IntersectionType(User, Paging)],
])("a class of Nest's %s", (_, base) => {
  const mend = 'defineSchemaType(Byline, {';

  it('is told the mend, which works on the class as it stands', () => {
    const byline = () => {
      @SchemaType('Person')
      class Byline extends base() {}
      return Byline;
    };
    expect(publishedWith(make(byline(), row)).issues.join()).toContain(mend);
    expect(publishedWith(row, { as: byline() }).issues.join()).toContain(mend);
    const mended = defineSchemaType(byline(), { type: 'Person', props: { name: {} } });
    expect(publishedWith(row, { as: mended })).toEqual(expected);
  });

  it('publishes the fields that the mend names, and no others', () => {
    class Byline extends base() {}
    defineSchemaType(Byline, { type: 'Person', props: { name: {} } });
    expect(publishedWith(make(Byline, row))).toEqual(expected);
    expect(publishedWith(hydrate(Byline, row))).toEqual(expected);
    expect(publishedWith(make(User, row), { as: Byline })).toEqual(expected);
  });
});
