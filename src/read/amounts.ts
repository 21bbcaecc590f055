/** A PropertyValue or a QuantitativeValue as a person writes it: `200 g flour`. Its name alone would lose the amount. */
import { isRecord, type AnyRecord } from '../base/objects.js';
import type { Field } from '../model/model.js';
import { plainValues } from '../schemas/values.js';
import { MISMATCH, Mismatch } from '../values/data-type.js';

/** Without a unit, `2 eggs` is an amount, but `Year: 2020` is none. */
const COUNTED = ['recipeIngredient', 'ingredients', 'supply', 'tool'];

interface Amount {
  readonly text: string;
  readonly hasUnit: boolean;
}

/** Undefined where the node's name or its value says it all, and a Mismatch where one line cannot. */
export function amountIn(node: AnyRecord, { path, dataTypes }: Field): string | Mismatch | undefined {
  const name = firstOf(node, 'name');
  const isBare = unitOf(node) === undefined && stated(node, 'value').length > 0;
  if (name === undefined && (isBare || dataTypes.some(({ kind }) => kind === 'number'))) return undefined;
  const amount = amountOf(node, innerAmount);
  if (amount === undefined || amount instanceof Mismatch) return amount;
  if (name === undefined) return amount.text;
  const isCount = amount.hasUnit || COUNTED.includes(path.at(-1) ?? '');
  return isCount ? `${amount.text} ${name}` : `${name}: ${amount.text}`;
}

function amountOf(
  node: AnyRecord,
  ofNode: (inner: AnyRecord) => Amount | Mismatch,
): Amount | Mismatch | undefined {
  const values = stated(node, 'value');
  const parts = (values.length > 0 ? values : rangeIn(node)).map((value) =>
    isRecord(value) ? ofNode(value) : { text: String(value), hasUnit: false },
  );
  if (parts.length === 0) return undefined;
  if (!parts.every((part): part is Amount => !(part instanceof Mismatch))) return MISMATCH;
  const text = parts.map((part) => part.text).join(', ');
  const hasUnit = parts.some((part) => part.hasUnit);
  const unit = hasUnit ? undefined : unitOf(node);
  return unit === undefined ? { text, hasUnit } : { text: `${text} ${unit}`, hasUnit: true };
}

/** A value that is itself an amount, or a term with a name. It holds no further node, and so no cycle. */
function innerAmount(node: AnyRecord): Amount | Mismatch {
  const name = firstOf(node, 'name', '@id');
  return amountOf(node, () => MISMATCH) ?? (name === undefined ? MISMATCH : { text: name, hasUnit: false });
}

function rangeIn(node: AnyRecord): string[] {
  const [min, max] = [firstOf(node, 'minValue'), firstOf(node, 'maxValue')];
  if (min === undefined) return max === undefined ? [] : [`≤ ${max}`];
  return [max === undefined ? `≥ ${min}` : `${min}–${max}`];
}

function unitOf(node: AnyRecord): string | undefined {
  return firstOf(node, 'unitText', 'unitCode');
}

function firstOf(node: AnyRecord, ...keys: string[]): string | undefined {
  const values = keys.flatMap((key) => stated(node, key));
  return (values.find((value) => typeof value !== 'object') as string | number | undefined)?.toString();
}

function stated(node: AnyRecord, key: string): unknown[] {
  return plainValues(node[key]).filter((value) => value !== '');
}
