export { htmlToRdf, type HtmlToRdfOptions, MicrodataError } from './html-to-rdf.js';
export { type RdfFormat, serializeRdf } from './serialize.js';
export { toRdf, type ToRdfOptions } from './to-rdf.js';
