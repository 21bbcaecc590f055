/** Follows a dotted path into a record, through JSON columns too. */
import { describe } from '../../base/describe.js';
import { isNullish, oneOrList, toList, type AnyRecord } from '../../base/objects.js';
import { keysSpelled } from '../../base/spelling.js';
import type { Field } from '../../model/model.js';
import { Mismatch } from '../../values/data-type.js';
import type { Hydration } from '../hydration.js';
import { parseJsonColumn } from './column-text.js';

export interface RecordStep {
  /** The keys that it may go by. */
  readonly spellings: readonly string[];
  /** The field whose property this is a step of. */
  readonly reader?: Field;
  /** Picks among the nodes under that key. `'each'` takes all, and keeps a gap for one without a value. */
  readonly select?: 'each' | ((nodes: readonly unknown[], run: Hydration) => unknown);
}

/** Says what it means that a single value's path leads through several nodes. Undefined takes the first. */
export type AtFork = (cause: string, run: Hydration) => Mismatch | undefined;

/**
 * The value at the end of the path, or a mismatch that says what stood in the way.
 * Only a list gathers from several nodes, since their values must not pass for one node's.
 */
export function follow(
  value: unknown,
  steps: readonly RecordStep[],
  atFork: AtFork | 'gather',
  run: Hydration,
): unknown {
  const [step, ...rest] = steps;
  if (!step || isNullish(value) || value instanceof Mismatch) return value;
  const container = typeof value === 'string' ? openText(value, step.spellings) : value;
  if (container instanceof Mismatch) return container;
  if (!Array.isArray(container) || /^\d+$/.test(step.spellings[0]!))
    return followSelected(valueAt(container, step, run), step, rest, atFork, run);

  const gathers = atFork === 'gather';
  const refusal =
    !gathers && container.length > 1 && atFork(`there are ${container.length} nodes on its way`, run);
  if (refusal) return refusal;
  const nodes = container.filter((node) => !Array.isArray(node)).slice(0, gathers ? undefined : 1);
  const values = nodes.flatMap((node) => toList(follow(node, steps, atFork, run) ?? []));
  return values.find((found) => found instanceof Mismatch) ?? oneOrList(values);
}

function followSelected(
  held: unknown,
  { select }: RecordStep,
  rest: readonly RecordStep[],
  atFork: AtFork | 'gather',
  run: Hydration,
): unknown {
  if (!select || isNullish(held)) return follow(held, rest, atFork, run);
  const json = typeof held === 'string' ? parseJsonColumn(held) : held;
  const nodes = toList(json instanceof Mismatch ? held : json);
  if (select !== 'each') return follow(select(nodes, run), rest, atFork, run);
  // JSON-LD often has the text itself where a node for it was expected.
  const values = nodes.map((node) =>
    typeof node === 'string' && rest[0]?.spellings[0] === 'text'
      ? node
      : (follow(node, rest, atFork, run) ?? null),
  );
  const refusal = values.find((value) => value instanceof Mismatch);
  return (
    refusal ??
    (atFork === 'gather' ? values : oneOrList([...new Set(values)].filter((value) => value !== null)))
  );
}

/** Text in a node's place is its JSON, or else its name. */
function openText(text: string, step: readonly string[]): unknown {
  if (text === '' || text === 'null') return undefined;
  const json = parseJsonColumn(text);
  if (!(json instanceof Mismatch) || json.reason) return json;
  if (step.includes('name')) return { name: text };
  return new Mismatch(`${describe(text)} stands where a node was expected`);
}

function valueAt(container: unknown, { spellings, reader }: RecordStep, run: Hydration): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  const key =
    spellings.find((spelling) => spelling in container && !(spelling in Object.prototype)) ??
    keysSpelled(spellings[0]!, Object.keys(container))[0];
  if (key === undefined) return undefined;
  const record = container as AnyRecord;
  return reader && run.nodeValue ? run.nodeValue(record, key, reader) : record[key];
}
