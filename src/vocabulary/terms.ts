/**
 * A term is how this library names a type or a property: the bare name for schema.org's
 * (`Book`, `author`), and the absolute IRI for any other vocabulary's.
 */
import { isAbsoluteIri } from '../base/iri.js';
import { isSchemaTerm } from './lookup.js';

export const SCHEMA_CONTEXT = 'https://schema.org';
export const SCHEMA_NAMESPACE = `${SCHEMA_CONTEXT}/`;

const NAMESPACE_SPELLINGS = /^(?:https?:\/\/(?:www\.)?schema\.org\/|schema:)/i;
const GOOGLE_NAMESPACE = 'http://schema.googleapis.com/';
const GOOGLE_SPELLINGS = /^(?:https?:\/\/schema\.googleapis\.com\/|goog:)/i;
const ACTION_SUFFIX = /-(?:input|output)$/;

/** `http://www.schema.org/Book` and `schema:Book` give `Book`. `goog:` is spelled out. Anything else stays as it is. */
export function toTerm(iri: string): string {
  const name = iri.replace(NAMESPACE_SPELLINGS, '');
  if (name === iri && GOOGLE_SPELLINGS.test(iri)) return googleTerm(iri.replace(GOOGLE_SPELLINGS, ''));
  return name === '' || (name !== iri && isAbsoluteIri(name)) ? iri : name;
}

/** Google's namespace repeats schema.org's terms, and adds its own. */
function googleTerm(name: string): string {
  return isSchemaTerm(name) ? name : GOOGLE_NAMESPACE + name;
}

export function toIri(term: string): string {
  return isAbsoluteIri(term) ? term : SCHEMA_NAMESPACE + term;
}

/** Whether a property describes an action's input or output, as `query-input` does. */
export function isActionProperty(term: string): boolean {
  return ACTION_SUFFIX.test(term);
}
