/** What schema.org's own context says, so that it never has to be fetched. */
import { rangeOf } from '../../vocabulary/lookup.js';

/** The official context names every term with http, however its own address is spelled. */
export const CONTEXT_NAMESPACE = 'http://schema.org/';

const ADDRESS = /^(?:(?:https?:)?\/\/)?(?:(?:[\w-]+\.)?schema\.org|schema\.googleapis\.com)(?:[/#]|$)/i;

/** Its keyword aliases and its general-purpose prefixes. */
export const CONTEXT_TERMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    id: '@id',
    type: '@type',
    bibo: 'http://purl.org/ontology/bibo/',
    csvw: 'http://www.w3.org/ns/csvw#',
    dc: 'http://purl.org/dc/elements/1.1/',
    dcat: 'http://www.w3.org/ns/dcat#',
    dcmitype: 'http://purl.org/dc/dcmitype/',
    dct: 'http://purl.org/dc/terms/',
    dcterms: 'http://purl.org/dc/terms/',
    dctype: 'http://purl.org/dc/dcmitype/',
    eli: 'http://data.europa.eu/eli/ontology#',
    foaf: 'http://xmlns.com/foaf/0.1/',
    gs1: 'https://ref.gs1.org/voc/',
    hydra: 'http://www.w3.org/ns/hydra/core#',
    odrl: 'http://www.w3.org/ns/odrl/2/',
    og: 'http://ogp.me/ns#',
    org: 'http://www.w3.org/ns/org#',
    owl: 'http://www.w3.org/2002/07/owl#',
    prov: 'http://www.w3.org/ns/prov#',
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
    schema: CONTEXT_NAMESPACE,
    skos: 'http://www.w3.org/2004/02/skos/core#',
    vcard: 'http://www.w3.org/2006/vcard/ns#',
    void: 'http://rdfs.org/ns/void#',
    xsd: 'http://www.w3.org/2001/XMLSchema#',
  }),
);

export function isSchemaContext(address: string): boolean {
  return ADDRESS.test(address.trim());
}

/** How the official context reads a property's strings: as addresses, as dates, or as plain text. */
export function impliedTypeOf(property: string): '@id' | `${typeof CONTEXT_NAMESPACE}Date` | undefined {
  const range = rangeOf(property);
  if (range.includes('Text')) return undefined;
  if (range.includes('URL')) return '@id';
  return range.includes('Date') ? `${CONTEXT_NAMESPACE}Date` : undefined;
}
