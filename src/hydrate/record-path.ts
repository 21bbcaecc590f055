/** Follows a dotted path into a record, through JSON columns too. */
import { isNullish, isRecord, toList, type AnyRecord } from '../model/objects.js';
import { Mismatch } from '../values/data-type.js';
import { describe } from '../values/describe.js';
import { parseJsonColumn } from './column-text.js';
import { keysSpelled } from './spelling.js';

/** The keys that one step may go by. */
export type Spellings = readonly string[];

/** What to do where the path meets several nodes. Values from different nodes must not pass for one node's. */
export type Several = 'gather' | 'first' | 'refuse';

/** The value at the end of the path, or a mismatch that says what stood in the way. */
export function follow(value: unknown, steps: readonly Spellings[], several: Several): unknown {
  const [step, ...rest] = steps;
  if (!step || isNullish(value) || value instanceof Mismatch) return value;
  const container = typeof value === 'string' ? openText(value, step, several) : value;
  if (container instanceof Mismatch) return container;
  if (!Array.isArray(container) || /^\d+$/.test(step[0]!))
    return follow(valueAt(container, step), rest, several);

  if (container.length > 1 && several === 'refuse')
    return new Mismatch(`there are ${container.length} nodes on its way`);
  const nodes = container.filter(isRecord).slice(0, several === 'gather' ? undefined : 1);
  const values = nodes.flatMap((node) => toList(follow(node, steps, several) ?? []));
  return values.find((found) => found instanceof Mismatch) ?? oneOrList(values);
}

export function oneOrList(values: readonly unknown[]): unknown {
  return values.length > 1 ? values : values[0];
}

/** Text in a node's place is its JSON, or else its name. */
function openText(text: string, step: Spellings, several: Several): unknown {
  if (text === '' || text === 'null') return undefined;
  const json = parseJsonColumn(text);
  if (!(json instanceof Mismatch) || json.reason) return json;
  if (step.includes('name') || several === 'first') return { name: text };
  return new Mismatch(`${describe(text)} stands where a node was expected`);
}

function valueAt(container: unknown, step: Spellings): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const key =
    step.find((spelling) => spelling in container && !(spelling in Object.prototype)) ??
    keysSpelled(step[0]!, Object.keys(container))[0];
  return key === undefined ? undefined : (container as AnyRecord)[key];
}
