/** Each output format, with its media type. */
export const FORMATS = Object.freeze({
  jsonld: 'application/ld+json',
  yaml: 'application/yaml',
  nt: 'application/n-triples',
  turtle: 'text/turtle',
  n3: 'text/n3',
  'rdf-json': 'application/rdf+json',
  'rdf-xml': 'application/rdf+xml',
});

export type Format = keyof typeof FORMATS;
