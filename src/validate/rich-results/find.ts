import {
  isBlankText,
  isNode,
  isOfType,
  isReference,
  type Node,
  type Statement,
  type Value,
} from '../markup/graph.js';

/** A value, with the statement that gave it. */
export interface Found {
  readonly value: Value;
  readonly statement?: Statement;
}

/** A product has a review just as well when the review names the product. */
const INVERSES = new Map([
  ['review', { property: 'itemReviewed', type: 'Review' }],
  ['aggregateRating', { property: 'itemReviewed', type: 'AggregateRating' }],
  ['offers', { property: 'itemOffered', type: 'Offer' }],
]);

/** The values at a dotted path, without empty ones. */
export function find(start: Found, path: string): Found[] {
  return path.split('.').reduce((found, property) => found.flatMap((one) => step(one, property)), [start]);
}

function step(from: Found, property: string): Found[] {
  const { value } = from;
  if (!isNode(value)) return textStandsFor(property, from) ? [from] : [];
  if (property === '@id' || (property === 'url' && isReference(value)))
    return hasAddress(value) ? [from] : [];
  return [...stated(value, property), ...statedInversely(value, property)].filter((found) => !isEmpty(found));
}

/** Text in place of a thing is its name or its address. A breadcrumb's `item` is always an address. */
function textStandsFor(property: string, { statement }: Found): boolean {
  return property === 'name' ? statement?.property !== 'item' : property === 'url' || property === '@id';
}

function hasAddress({ id }: Node): boolean {
  return id !== undefined && !id.startsWith('_:');
}

/** A Role stands for the value that it wraps. */
function stated(node: Node, property: string): Found[] {
  return (node.outgoing.get(property) ?? [])
    .flatMap((statement) => wrappedBy(statement.value, property) ?? statement)
    .map((statement) => ({ value: statement.value, statement }));
}

function wrappedBy(value: Value, property: string): Statement[] | undefined {
  return isNode(value) && isOfType(value, 'Role') ? value.outgoing.get(property) : undefined;
}

function statedInversely(node: Node, property: string): Found[] {
  const inverse = INVERSES.get(property);
  if (!inverse) return [];
  const subjects = (node.incoming.get(inverse.property) ?? []).map(({ subject }) => subject);
  return subjects.filter((subject) => isOfType(subject, inverse.type)).map((value) => ({ value }));
}

/** A breadcrumb's `item` needs no more than its id. */
function isEmpty({ value, statement }: Found): boolean {
  if (!isNode(value)) return isBlankText(value);
  return !value.hasContent && !(statement?.property === 'item' && hasAddress(value));
}
