/** Holds an item to a shape, and its parts to theirs. */
import { memoize, toList } from '../../../base/objects.js';
import { isNode, type Node } from '../../markup/graph.js';
import { isElsewhere } from './conditions.js';
import { find, mayBeAnything, type Found } from './find.js';
import { gapsIn, type Gap } from './gaps.js';
import { is, type Shape } from './rule.js';
import { describedHere } from './value-tests.js';

export interface Shortfall {
  /** What is required and lacking or unusable. */
  readonly faults: Set<Gap>;
  /** The same for what is recommended, and the bad values of what is optional. */
  readonly wishes: Set<Gap>;
  /** The dotted paths of what is optional and absent. */
  readonly unused: Set<string>;
}

/** Replies to replies can be chained by reference without end. Deeper ones than this are not judged. */
const DEEPEST_PART = 100;

/** What stands on another page cannot be judged, and may never be seen. */
const ELSEWHERE: Shape = { recommended: [is(describedHere)] };

export function shortfallOf(found: Found, shape: Shape, depth = 0): Shortfall {
  const { required, recommended, optional, parts } = shape;
  const shortfall = emptyShortfall();
  for (const gap of gapsIn(found, required)) shortfall.faults.add(gap);
  for (const gap of gapsIn(found, recommended)) shortfall.wishes.add(gap);
  for (const gap of gapsIn(found, optional)) {
    if (gap.kind !== 'missing') shortfall.wishes.add(gap);
    else if (gap.within.value === found.value) shortfall.unused.add(gap.paths[0]!);
    else shortfall.unused.add(`${gap.within.statement?.property}.${gap.paths[0]}`);
  }
  if (parts && isNode(found.value)) merge(shortfall, shortfallOfParts(found.value, shape, depth), '');
  return shortfall;
}

const knownParts = memoize<Node, Map<Shape, Shortfall>>(() => new Map());

function shortfallOfParts(node: Node, shape: Shape, depth: number): Shortfall {
  const known = knownParts(node);
  if (known.has(shape) || depth > DEEPEST_PART) return known.get(shape) ?? emptyShortfall();
  // A part that leads back here finds this, and stops.
  known.set(shape, emptyShortfall());
  const shortfall = emptyShortfall();
  for (const [path, shapes] of Object.entries(shape.parts ?? {})) {
    for (const part of find({ value: node }, path)) {
      for (const inner of shapesFor(part, toList(shapes)))
        // A reply to a reply has nothing optional that the first has not.
        merge(shortfall, shortfallOf(part, inner, depth + 1), inner === shape ? undefined : `${path}.`);
    }
  }
  known.set(shape, shortfall);
  return shortfall;
}

function emptyShortfall(): Shortfall {
  return { faults: new Set(), wishes: new Set(), unused: new Set() };
}

/** Without a prefix for them, the unused paths are left out. */
function merge(whole: Shortfall, { faults, wishes, unused }: Shortfall, prefix: string | undefined): void {
  for (const gap of faults) whole.faults.add(gap);
  for (const gap of wishes) whole.wishes.add(gap);
  if (prefix !== undefined) for (const path of unused) whole.unused.add(prefix + path);
}

function shapesFor(part: Found, shapes: readonly Shape[]): readonly Shape[] {
  const fitting = mayBeAnything(part) ? [] : shapes.filter(({ when }) => when?.(part) ?? true);
  return fitting.length > 0 && isElsewhere(part) ? [ELSEWHERE] : fitting;
}
