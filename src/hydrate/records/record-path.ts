/** Follows a dotted path into a record, through JSON columns too. */
import { describe } from '../../base/describe.js';
import { isNullish, oneOrList, toList, type AnyRecord } from '../../base/objects.js';
import { Mismatch } from '../../values/data-type.js';
import type { Hydration } from '../hydration.js';
import { parseJsonColumn } from './column-text.js';
import { keysSpelled } from './spelling.js';

/** The keys that one step may go by. */
export type Spellings = readonly string[];

/** Says what it means that a single value's path leads through several nodes. Undefined takes the first. */
export type AtFork = (cause: string, run: Hydration) => Mismatch | undefined;

/**
 * The value at the end of the path, or a mismatch that says what stood in the way.
 * Only a list gathers from several nodes, since their values must not pass for one node's.
 */
export function follow(
  value: unknown,
  steps: readonly Spellings[],
  atFork: AtFork | 'gather',
  run: Hydration,
): unknown {
  const [step, ...rest] = steps;
  if (!step || isNullish(value) || value instanceof Mismatch) return value;
  const container = typeof value === 'string' ? openText(value, step) : value;
  if (container instanceof Mismatch) return container;
  if (!Array.isArray(container) || /^\d+$/.test(step[0]!))
    return follow(valueAt(container, step), rest, atFork, run);

  const gathers = atFork === 'gather';
  const refusal =
    !gathers && container.length > 1 && atFork(`there are ${container.length} nodes on its way`, run);
  if (refusal) return refusal;
  const nodes = container.filter((node) => !Array.isArray(node)).slice(0, gathers ? undefined : 1);
  const values = nodes.flatMap((node) => toList(follow(node, steps, atFork, run) ?? []));
  return values.find((found) => found instanceof Mismatch) ?? oneOrList(values);
}

/** Text in a node's place is its JSON, or else its name. */
function openText(text: string, step: Spellings): unknown {
  if (text === '' || text === 'null') return undefined;
  const json = parseJsonColumn(text);
  if (!(json instanceof Mismatch) || json.reason) return json;
  if (step.includes('name')) return { name: text };
  return new Mismatch(`${describe(text)} stands where a node was expected`);
}

function valueAt(container: unknown, step: Spellings): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const key =
    step.find((spelling) => spelling in container && !(spelling in Object.prototype)) ??
    keysSpelled(step[0]!, Object.keys(container))[0];
  return key === undefined ? undefined : (container as AnyRecord)[key];
}
