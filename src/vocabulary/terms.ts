/**
 * A term is how this library names a type or a property: the bare name for schema.org's
 * (`Book`, `author`), and the absolute IRI for any other vocabulary's.
 */
import { isAbsoluteIri } from '../base/iri.js';

export const SCHEMA_CONTEXT = 'https://schema.org';
export const SCHEMA_NAMESPACE = `${SCHEMA_CONTEXT}/`;

const NAMESPACE_SPELLINGS = /^(?:https?:\/\/(?:(?:www\.)?schema\.org|schema\.googleapis\.com)\/|schema:)/i;
const ACTION_SUFFIX = /-(?:input|output)$/;

/** `http://www.schema.org/Book` and `schema:Book` give `Book`. Anything else stays as it is. */
export function toTerm(iri: string): string {
  const name = iri.replace(NAMESPACE_SPELLINGS, '');
  return name === '' || (name !== iri && isAbsoluteIri(name)) ? iri : name;
}

export function toIri(term: string): string {
  return isAbsoluteIri(term) ? term : SCHEMA_NAMESPACE + term;
}

/** Whether a property describes an action's input or output, as `query-input` does. */
export function isActionProperty(term: string): boolean {
  return ACTION_SUFFIX.test(term);
}
