export type { Issue } from '../model/issue.js';
export { breadcrumbs, type Breadcrumb } from './breadcrumbs.js';
export { fromJsonLd, type FromJsonLdOptions } from './from-json-ld.js';
export * from './generated/classes.js';
export { JsonSyntaxError } from './jsonld/json-text.js';
export type { Page } from './page.js';
export type { ThingInit, ThingValue } from './thing-types.js';
export { Thing } from './thing.js';
export { vocabulary } from './vocabulary.js';
