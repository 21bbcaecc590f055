import { toList } from '../base/objects.js';
import type { AttributeValues } from '../client/attributes.js';
import type { Publication } from '../publish/publication.js';
import { PublishedDocument } from '../publish/writers/document.js';
import type { Node } from '../publish/writers/node.js';
import { carried, carriedId, carriedValueObject, carrierOf, hiddenTag, type Carried } from './carriers.js';
import { propertyAttributes, scopeAttributes } from './item-attributes.js';

/** Markup that shows nothing. It has attributes and no text. */
export interface HiddenElement {
  readonly tag: string;
  readonly attributes: AttributeValues;
  /** Undefined for a void element. */
  readonly children?: readonly HiddenElement[];
}

/** A document whose scalars are ready for an attribute. Each on a page has a number, for its blank ids. */
export function markupDocument(run: Publication, number: number): PublishedDocument {
  return new PublishedDocument(run, {
    scalar: (literal) => ({ '@carried': carried(literal) }),
    blankPrefix: `_:m${number}b`,
  });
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
function withoutLists(values: unknown): Node[] {
  return toList<Node>(values as Node).flatMap((value) =>
    '@list' in value ? withoutLists(value['@list']) : [value],
  );
}

function valueElement(value: Node, term: string, property: AttributeValues): HiddenElement {
  const scalar = scalarIn(value);
  if (!scalar) return scopeElement(value, property);
  const tag = hiddenTag(scalar);
  return { tag, attributes: { ...property, ...carrierOf(scalar, term, tag) } };
}

function scalarIn(value: Node): Carried | undefined {
  if ('@carried' in value) return value['@carried'] as Carried;
  if ('@value' in value) return carriedValueObject(value);
  return Object.keys(value).length === 1 ? carriedId(value['@id']) : undefined;
}
