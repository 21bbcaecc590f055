/** Which attribute carries a machine value on which element, by the HTML standard. */
import { isAbsoluteIri, isBlankId } from '../base/iri.js';
import { isRecord } from '../base/objects.js';
import { Literal } from '../publish/literals.js';
import { absoluteUrl } from '../values/url.js';
import { rangeOf } from '../vocabulary/lookup.js';
import type { AttributeValues } from '../client/attributes.js';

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

/** Undefined for a node, which needs a scope of its own. */
export function carried(value: unknown): Carried | undefined {
  if (value instanceof Literal) {
    const text = String(value.value);
    return { text, isAddress: value.kind === 'url' || (value.kind === 'enumeration' && isAbsoluteIri(text)) };
  }
  if (!isRecord(value)) return undefined;
  if ('@value' in value) {
    return {
      text: String(value['@value']),
      isAddress: false,
      language: value['@language'] as string | undefined,
    };
  }
  const id = Object.keys(value).length === 1 ? value['@id'] : undefined;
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
