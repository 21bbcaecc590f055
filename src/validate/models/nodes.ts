/** Whether the fields that make up a node make a sensible one. */
import { listOf } from '../../base/describe.js';
import { errorIssue, type Issue } from '../../base/issue.js';
import type { FieldSlot } from '../../publish/field-slot.js';
import { placedSlots, type NodePlan, type PropertyPlan } from '../../publish/plan.js';
import { isA } from '../../vocabulary/lookup.js';
import { checkFieldSlot, fitsRange, PRICES, takes } from './field-types.js';
import { sketchNode } from './sketch.js';

/** A node has one of each. With two, nobody can tell which belongs to which of its other values. */
const SINGULAR = new Set([
  ...['name', 'value', 'propertyID', 'unitCode', 'unitText'],
  ...['streetAddress', 'postalCode', 'addressLocality', 'addressRegion', 'addressCountry'],
  ...['latitude', 'longitude', 'price', 'priceCurrency', 'currency', 'ratingValue'],
  ...['headline', 'startDate', 'endDate', 'datePublished', 'dateModified', 'datePosted'],
]);

/** Each step has its text, and each image its address. A list of these means as many nodes. */
const ONE_EACH = new Set([...SINGULAR, 'text', 'url', 'contentUrl']);

/** `way` holds the steps of the dotted path that makes the node, and nothing for the entity's own. */
export function* checkNode(plan: NodePlan, way: readonly string[] = [], holder?: NodePlan): Generator<Issue> {
  for (const property of plan.properties) yield* checkPooling(property, way);
  // An offer and its price specification may share one currency.
  const isShared =
    holder && way.at(-1)!.startsWith('priceSpecification') && publishes(holder, 'priceCurrency');
  if (!isShared) yield* checkCurrency(plan, way);
  for (const [term, slot] of placedSlots(plan)) {
    if (slot.kind === 'field') {
      yield* checkFieldSlot(term, slot);
      continue;
    }
    const inner = [...way, slot.label === undefined ? term : `${term}[${slot.label}]`];
    if (!fitsRange(term, sketchNode(slot.node.types))) {
      const message = `${takes(term)}, but \`nested\` makes "${inner.join('.')}" ${slot.node.types.join('/')}.`;
      yield errorIssue('out-of-range', message);
    }
    yield* checkNode(slot.node, inner, plan);
  }
}

function* checkPooling({ term, slots }: PropertyPlan, way: readonly string[]): Generator<Issue> {
  if (!ONE_EACH.has(term)) return;
  // A `format` may tag each value with its language, or publish one field only where the other is empty.
  const fields = slots.flatMap((slot) => (slot.kind === 'field' && slot.scalars !== 'any' ? [slot] : []));
  const [path, node] = [[...way, term].join('.'), way.join('.')];
  if (fields.length > 1 && SINGULAR.has(term)) {
    const fix = node
      ? `Keep them apart with labels, as in "${node.replace(/\[\w*\]$/, '')}[first].${term}", or join them in a getter.`
      : 'Publish only one of them there, or join them in a getter.';
    const message = `${listOf(fields.map(nameOf), 'and')} are ${fields.length > 2 ? 'all' : 'both'} published as "${path}", so one node gets several. ${fix}`;
    yield errorIssue('pooled-fields', message, [
      fields.findLast(({ constant }) => constant === undefined)!.field.name,
    ]);
  }
  for (const { field } of node ? fields.filter(({ count }) => count === 'many') : []) {
    const message = `Its whole list goes into one "${node}". Write "${node}[].${term}" for a node for each element.`;
    yield errorIssue('pooled-fields', message, [field.name]);
  }
}

function nameOf({ field, constant }: FieldSlot): string {
  return constant === undefined ? field.name : 'a constant';
}

/** The node has the property, or a price specification that has it or may have it. */
function publishes(plan: NodePlan, property: string): boolean {
  return placedSlots(plan).some(
    ([term, slot]) =>
      term === property ||
      (term === 'priceSpecification' && (slot.kind === 'field' || publishes(slot.node, property))),
  );
}

function* checkCurrency(plan: NodePlan, way: readonly string[]): Generator<Issue> {
  const { types, properties } = plan;
  const isAmount = types.some((type) => isA(type, 'MonetaryAmount'));
  const [amounts, currency] = isAmount
    ? [['value', 'minValue', 'maxValue'], 'currency']
    : [PRICES, 'priceCurrency'];
  const amount = properties.find(({ term }) => amounts.includes(term));
  if (!amount || publishes(plan, currency)) return;
  const [slot] = amount.slots;
  const path = [...way, currency].join('.');
  const message = `"${[...way, amount.term].join('.')}" has no currency. Add a field for "${path}", or constants: { '${path}': 'EUR' }.`;
  yield errorIssue(
    'missing-currency',
    message,
    slot?.kind === 'field' && slot.constant === undefined ? [slot.field.name] : [],
  );
}
