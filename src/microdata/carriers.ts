/** Which attribute carries a machine value on which element, by the HTML standard. */
import { isAbsoluteIri, isBlankId } from '../base/iri.js';
import type { AnyRecord } from '../base/objects.js';
import type { AttributeValues } from '../client/attributes.js';
import type { OrderedList, Published } from '../publish/published.js';
import { absoluteUrl } from '../values/url.js';
import { rangeOf } from '../vocabulary/lookup.js';

export const ADDRESS_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ...['a', 'area', 'link'].map((tag) => [tag, 'href'] as const),
  ...['audio', 'embed', 'iframe', 'img', 'source', 'track', 'video'].map((tag) => [tag, 'src'] as const),
  ['object', 'data'],
]);

const VALUE_ATTRIBUTES = new Map([
  ['time', 'datetime'],
  ['data', 'value'],
  ['meter', 'value'],
]);

const HARMLESS_SCHEME = /^(?:https?|ftps?|mailto|tel|sms|geo|urn):/i;
const RASTER_IMAGE = /^data:image\/(?:png|jpeg|gif|webp|avif)[;,]/i;

/** A published value that one attribute can carry. */
export interface Carried {
  readonly text: string;
  readonly isAddress: boolean;
  readonly language?: string;
}

/** Undefined for a node that has no address, and so needs a scope of its own. */
export function carried(value: Exclude<Published, OrderedList>): Carried | undefined {
  if (value.form === 'literal') {
    const text = String(value.value);
    return { text, isAddress: value.kind === 'url' || (value.kind === 'enumeration' && isAbsoluteIri(text)) };
  }
  return value.form === 'value' ? carriedValueObject(value.keywords) : carriedId(value.id);
}

export function carriedValueObject({ '@value': value, '@language': language }: AnyRecord): Carried {
  return { text: String(value), isAddress: false, language: language as string | undefined };
}

export function carriedId(id: unknown): Carried | undefined {
  return typeof id === 'string' && !isBlankId(id) ? { text: id, isAddress: true } : undefined;
}

/** The element for a value that the page does not show. */
export function hiddenTag({ text, isAddress }: Carried): string {
  return isAddress && isHarmless(text, 'link') ? 'link' : 'meta';
}

/** Anything that is not safe to follow goes into `content`, where it stays text. */
export function carrierOf(
  { text, isAddress, language }: Carried,
  term: string,
  tagName: string,
): AttributeValues {
  const tag = tagName.toLowerCase();
  const mayLink = isAddress || absoluteUrl.is(text) || rangeOf(term).includes('URL');
  const addressAttribute = mayLink && isHarmless(text, tag) ? ADDRESS_ATTRIBUTES.get(tag) : undefined;
  return { [addressAttribute ?? VALUE_ATTRIBUTES.get(tag) ?? 'content']: text, lang: language };
}

function isHarmless(address: string, tag: string): boolean {
  // Browsers skip control characters and spaces while they look for the scheme.
  const compact = address.replace(/[\p{Cc} ]/gu, '');
  return (
    !isAbsoluteIri(compact) || HARMLESS_SCHEME.test(compact) || (tag === 'img' && RASTER_IMAGE.test(compact))
  );
}
