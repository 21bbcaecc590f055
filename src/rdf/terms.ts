/** RDF terms that are always valid, whatever a page wrote. */
import type { Literal, NamedNode } from '@rdfjs/types';
import { DataFactory } from 'n3';
import { XSD } from '../html/literal.js';
import type { MarkupLiteral } from '../html/reading.js';

export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

export const PREFIXES = [
  ['schema', 'https://schema.org/'],
  ['sdo', 'http://schema.org/'],
  ['rdf', RDF],
  ['xsd', XSD],
] as const;

/** Characters that no IRI may hold. Written as they are, they would end the IRI or break its line. */
const FORBIDDEN_IN_IRI = /[^!-~\xa0-\u{10ffff}]|[<>"{}|^`\\]/gu;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,16}$/i;

export function namedNode(iri: string): NamedNode {
  return DataFactory.namedNode(wellFormed(iri).replace(FORBIDDEN_IN_IRI, encodeURIComponent));
}

export function literalNode(literal: MarkupLiteral): Literal {
  const { value, exact, implied } = literal;
  const datatype = literal.datatype ?? implied?.datatype;
  if (typeof value !== 'string') return nativeLiteral(value, datatype);
  const text = wellFormed(exact ?? value);
  if (datatype !== undefined) return DataFactory.literal(text, namedNode(datatype));
  // Pages write en_US for en-US. What is no language tag even then is left off.
  const language = (literal.language ?? implied?.language ?? '').replaceAll('_', '-');
  return DataFactory.literal(text, LANGUAGE_TAG.test(language) ? language : undefined);
}

/** A JSON number or boolean, in the form that JSON-LD prescribes. */
function nativeLiteral(value: number | boolean, datatype: string | undefined): Literal {
  const typed = (text: string, natural: string): Literal =>
    DataFactory.literal(text, namedNode(datatype ?? XSD + natural));
  if (typeof value === 'boolean') return typed(String(value), 'boolean');
  const isInteger = Number.isInteger(value) && Math.abs(value) < 1e21 && datatype !== `${XSD}double`;
  if (isInteger) return typed(value.toFixed(0), 'integer');
  if (!Number.isFinite(value)) return typed(String(value).replace('Infinity', 'INF'), 'double');
  // JSON-LD rounds to 15 decimals. Where that would be another number, all digits are kept.
  const rounded = value.toExponential(15);
  const text = Number(rounded) === value ? rounded : value.toExponential();
  return typed(text.replace(/(\d)0*e\+?/, '$1E'), 'double');
}

function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATE, '\ufffd');
}
