/** The keys under which a Thing keeps its properties, and which names it accepts. */
import {
  domainOf,
  hasProperty,
  isProperty,
  isType,
  propertiesOf,
  propertyNames,
} from '../vocabulary/lookup.js';
import { didYouMean } from '../vocabulary/suggest.js';
import { isAbsoluteIri, isActionProperty, toIri, toTerm } from '../vocabulary/terms.js';

export function storageKeyOf(term: string): string {
  return isProperty(term) || isActionProperty(term) ? term : toIri(term);
}

export const STORAGE_KEYS: readonly string[] = ['_id', '_key', '_rev', '_from', '_to'];

export function isPropertyKey(key: string): boolean {
  return isProperty(key) || isActionProperty(key) || isAbsoluteIri(key);
}

/** The key of a property in any spelling: `name`, `schema:name` or `https://schema.org/name`. */
export function keyOf(name: string): string {
  return storageKeyOf(toTerm(name));
}

/** Throws unless a node of these types can have the property. Types from outside schema.org can have any. */
export function checkProperty(name: string, types: readonly string[]): void {
  if (isAbsoluteIri(name) || isActionProperty(name)) return;
  const isClosed = types.length > 0 && types.every(isType);
  if (isClosed ? types.some((type) => hasProperty(type, name)) : isProperty(name)) return;

  const owner = isClosed ? types.join(' and ') : 'schema.org';
  const hint = isProperty(name)
    ? ` It belongs to ${domainOf(name).join(', ') || 'no type'}.`
    : didYouMean(name, isClosed ? types.flatMap(propertiesOf) : propertyNames);
  throw new TypeError(
    `${owner} has no property "${name}".${hint} To keep it anyway, use set("${name}", value, { custom: true }).`,
  );
}
