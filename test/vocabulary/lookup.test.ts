import { describe, expect, it } from 'vitest';
import * as lookup from '../../src/vocabulary/lookup.js';

describe('the vocabulary table', () => {
  it('follows every parent of a type, nearest first', () => {
    expect(lookup.parentsOf('LocalBusiness')).toEqual(['Organization', 'Place']);
    expect(lookup.ancestorsOf('Bakery')).toEqual([
      'FoodEstablishment',
      'LocalBusiness',
      'Organization',
      'Place',
      'Thing',
    ]);
    expect([lookup.isA('Bakery', 'Place'), lookup.isA('Place', 'Bakery')]).toEqual([true, false]);
  });

  it('lists descendants at every depth, without the type itself', () => {
    expect(lookup.descendantsOf('CollectionPage')).toEqual(['ImageGallery', 'MediaGallery', 'VideoGallery']);
  });

  it('gives a type the properties of all its ancestors and of no other type', () => {
    expect(lookup.propertiesOf('Bakery')).toEqual(
      expect.arrayContaining(['name', 'geo', 'legalName', 'hasMenu']),
    );
    expect(lookup.hasProperty('Bakery', 'isbn')).toBe(false);
  });

  it('knows domains, ranges and superseded terms', () => {
    expect(lookup.domainOf('isbn')).toEqual(['Book']);
    expect(lookup.rangeOf('author')).toEqual(['Organization', 'Person']);
    expect([lookup.supersededBy('actors'), lookup.supersededBy('actor')]).toEqual([['actor'], []]);
  });

  it('counts the members of a subtype among those of an enumeration', () => {
    expect(lookup.enumerationsOf('Nonprofit501c3')).toEqual(['USNonprofitType']);
    expect(lookup.membersOf('NonprofitType')).toContain('Nonprofit501c3');
  });

  it('tells types that are written as scalars from those that are nodes', () => {
    expect(['URL', 'Integer', 'Duration', 'Person', 'DayOfWeek'].filter(lookup.isLiteralType)).toEqual([
      'URL',
      'Integer',
      'Duration',
    ]);
  });

  it.each(['Nope', 'toString', '__proto__', ''])('knows nothing of "%s"', (name) => {
    expect([lookup.isType(name), lookup.isProperty(name), lookup.isMember(name)]).toEqual([
      false,
      false,
      false,
    ]);
    expect([...lookup.ancestorsOf(name), ...lookup.rangeOf(name), ...lookup.supersededBy(name)]).toEqual([]);
  });

  it('hands out lists that a caller cannot change', () => {
    expect(() => (lookup.rangeOf('author') as string[]).push('Dog')).toThrow(TypeError);
  });
});
