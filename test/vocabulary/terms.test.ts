import { describe, expect, it } from 'vitest';
import { didYouMean } from '../../src/vocabulary/suggest.js';
import { toIri, toTerm } from '../../src/vocabulary/terms.js';
import { propertyNames, typeNames } from '../../src/vocabulary/lookup.js';

describe('terms', () => {
  it.each([
    'Book',
    'schema:Book',
    'http://schema.org/Book',
    'HTTPS://WWW.Schema.org/Book',
    'http://schema.googleapis.com/Book',
  ])('%s is the term Book', (iri) => expect(toTerm(iri)).toBe('Book'));

  it.each([
    'https://example.org/Book',
    'https://schema.org.example/Book',
    'https://schema.org/',
    'https://schema.org/urn:x',
  ])('%s stays an IRI, in both directions', (iri) => expect([toTerm(iri), toIri(iri)]).toEqual([iri, iri]));

  it('writes a bare name with https', () => {
    expect(toIri('InStock')).toBe('https://schema.org/InStock');
  });
});

describe('suggestions', () => {
  it.each([
    ['authr', propertyNames, 'author'],
    ['nmae', propertyNames, 'name'],
    ['ISBN', propertyNames, 'isbn'],
    ['Organisation', typeNames, 'Organization'],
  ])('%s is taken for a near name', (name, names, expected) => {
    expect(didYouMean(name, names)).toBe(` Did you mean "${expected}"?`);
  });

  it('offers nothing for a name that resembles none', () => {
    expect(didYouMean('qqqqqq', propertyNames)).toBe('');
  });
});
