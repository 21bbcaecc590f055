export { microdata, stringifyJsonLd, toJsonLdScript } from './from-snapshot.js';
export type { Snapshot } from './snapshot-format.js';
export type { MicrodataView } from './view-types.js';
