/** Follows properties as a search engine does: through Roles, references and statements from the other end. */
import { memoize } from '../../../base/objects.js';
import {
  isBlankText,
  isNode,
  isOfType,
  isReference,
  type Node,
  type Statement,
  type Value,
} from '../../markup/graph.js';

/** A value, with the statement that gave it. */
export interface Found {
  readonly value: Value;
  readonly statement?: Statement;
  /** In place of that: the statement that has this value as its subject. */
  readonly inverse?: Statement;
}

/** A product has a review just as well when the review names the product. The type is that of the value. */
const INVERSES = new Map<string, { properties: string[]; type?: string }>([
  ['review', { properties: ['itemReviewed'], type: 'Review' }],
  ['aggregateRating', { properties: ['itemReviewed'], type: 'AggregateRating' }],
  ['itemReviewed', { properties: ['review', 'reviews', 'aggregateRating'] }],
  ['offers', { properties: ['itemOffered'], type: 'Offer' }],
  ['hasVariant', { properties: ['isVariantOf'] }],
  ['isVariantOf', { properties: ['hasVariant'] }],
]);

/** What a variant takes from its group, unless it has its own. */
const INHERITED = new Set([
  'aggregateRating',
  'audience',
  'brand',
  'hasAdultConsideration',
  'material',
  'pattern',
  'review',
]);

/** The values at a dotted path, without empty ones. */
export function find(start: Found, path: string): readonly Found[] {
  return path
    .split('.')
    .reduce<readonly Found[]>(
      (found, property) =>
        found.length === 1 ? step(found[0]!, property) : found.flatMap((one) => step(one, property)),
      [start],
    );
}

/** The items under a property that `find` leaves out, since they hold nothing but a type. */
export function emptyItems({ value }: Found, property: string): Found[] {
  const values = isNode(value) ? stated(value, property) : [];
  return values.filter((found) => isNode(found.value) && found.value.types.length > 0 && isEmpty(found));
}

/** Whether this is a field of a class, whose values are yet to come. */
export function isStandIn({ statement }: Found): boolean {
  return statement?.standIn !== undefined;
}

/** Whether this is a field of a class that may hold any entity, and so has whatever is asked of it. */
export function mayBeAnything({ statement }: Found): boolean {
  return statement?.standIn === 'anything';
}

function step(from: Found, property: string): readonly Found[] {
  const { value } = from;
  if (!isNode(value)) return mayBeAnything(from) || textStandsFor(property, from) ? [from] : [];
  if (property === '@id' || (property === 'url' && isReference(value)))
    return hasAddress(value) ? [from] : [];
  const own = valuesOf(value, property);
  const [group] = own.length || !INHERITED.has(property) ? [] : valuesOf(value, 'isVariantOf');
  return group && isNode(group.value) ? valuesOf(group.value, property) : own;
}

const knownValues = memoize<Node, Map<string, readonly Found[]>>(() => new Map());

/** Remembered, since each of a thousand reviews asks after the same product. */
function valuesOf(node: Node, property: string): readonly Found[] {
  const known = knownValues(node);
  if (!known.has(property)) {
    const direct = stated(node, property);
    const seen = new Set(direct.map(({ value }) => value));
    const inverse = statedInversely(node, property).filter(({ value }) => !seen.has(value));
    known.set(
      property,
      [...direct, ...inverse].filter((found) => !isEmpty(found)),
    );
  }
  return known.get(property)!;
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
  const { properties = [], type } = INVERSES.get(property) ?? {};
  return properties
    .flatMap((name) => node.incoming.get(name) ?? [])
    .filter(({ subject }) => type === undefined || isOfType(subject, type))
    .map((inverse) => ({ value: inverse.subject, inverse }));
}

/** A breadcrumb's `item` needs no more than its id, and a counter's action no more than its type. */
function isEmpty({ value, statement }: Found): boolean {
  if (!isNode(value)) return isBlankText(value);
  if (statement?.property === 'interactionType' && value.types.length > 0) return false;
  return !value.hasContent && !(statement?.property === 'item' && hasAddress(value));
}
