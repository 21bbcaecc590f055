import { toIri } from '../vocabulary/terms.js';
import type { AttributeValues } from '../client/attributes.js';

export function scopeAttributes(types: readonly string[], id: string | undefined): AttributeValues {
  return { itemscope: '', itemtype: types.map(toIri).join(' ') || undefined, itemid: id };
}

/** A short name belongs to the vocabulary of the item's first type. Any other property needs its IRI. */
export function propertyAttributes(
  term: string,
  reverse: boolean,
  [type]: readonly string[],
): AttributeValues {
  const iri = toIri(term);
  const vocabulary = type === undefined ? undefined : vocabularyOf(toIri(type));
  const local = vocabulary && iri.startsWith(vocabulary) ? iri.slice(vocabulary.length) : '';
  return { [reverse ? 'itemprop-reverse' : 'itemprop']: /^[\w-]+$/.test(local) ? local : iri };
}

function vocabularyOf(type: string): string {
  return type.slice(0, (type.includes('#') ? type.indexOf('#') : type.lastIndexOf('/')) + 1);
}
