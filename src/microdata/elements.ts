import { isRecord, toList } from '../base/objects.js';
import type { Node } from '../publish/node.js';
import type { AttributeValues } from '../client/attributes.js';
import { carried, carrierOf, hiddenTag } from './carriers.js';
import { propertyAttributes, scopeAttributes } from './item-attributes.js';

/** Markup that shows nothing. It has attributes and no text. */
export interface HiddenElement {
  readonly tag: string;
  readonly attributes: AttributeValues;
  /** Undefined for a void element. */
  readonly children?: readonly HiddenElement[];
}

/** A span, since that may stand wherever `<meta>` may. */
export function scopeElement(node: Node, property: AttributeValues = {}): HiddenElement {
  const types = toList((node['@type'] as string[] | undefined) ?? []);
  const attributes = {
    ...property,
    ...scopeAttributes(types, node['@id'] as string | undefined),
    hidden: '',
  };
  return { tag: 'span', attributes, children: propertyElements(node, types) };
}

export function propertyElements(node: Node, types: readonly string[], reverse = false): HiddenElement[] {
  return Object.entries(node).flatMap(([term, values]) => {
    if (term === '@reverse') return propertyElements(values as Node, types, true);
    if (term.startsWith('@')) return [];
    return withoutLists(values).map((value) =>
      valueElement(value, term, propertyAttributes(term, reverse, types)),
    );
  });
}

/** Microdata has no lists of its own: repeated properties keep their order. */
export function withoutLists(values: unknown): unknown[] {
  return toList(values ?? []).flatMap((value) =>
    isRecord(value) && '@list' in value ? withoutLists(value['@list']) : [value],
  );
}

function valueElement(value: unknown, term: string, property: AttributeValues): HiddenElement {
  const scalar = carried(value);
  if (!scalar) return scopeElement(value as Node, property);
  const tag = hiddenTag(scalar);
  return { tag, attributes: { ...property, ...carrierOf(scalar, term, tag) } };
}
