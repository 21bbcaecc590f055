/** How Microdata's types and names become IRIs, by the W3C's Microdata to RDF note. */
import { isAbsoluteIri } from '../../base/iri.js';
import { SCHEMA_NAMESPACE } from '../../vocabulary/terms.js';

/** The vocabularies of the note's default registry, and schema.org under https. */
const KNOWN_VOCABULARIES = ['http://schema.org/', SCHEMA_NAMESPACE, 'http://microformats.org/profile/hcard'];

/** What goes before the names of an item's properties, given its first type that is an IRI. */
export function namespaceOf(type: string, registered: readonly string[] = []): string {
  const vocabulary =
    [...registered, ...KNOWN_VOCABULARIES].find((prefix) => type.startsWith(prefix)) ??
    (type.slice(0, Math.max(type.lastIndexOf('#'), type.lastIndexOf('/')) + 1) || type);
  return asNamespace(vocabulary);
}

export function asNamespace(vocabulary: string): string {
  return vocabulary.endsWith('/') || vocabulary.endsWith('#') ? vocabulary : `${vocabulary}#`;
}

export function propertyName(name: string, namespace: string): string {
  return isAbsoluteIri(name) ? name : namespace + name;
}
