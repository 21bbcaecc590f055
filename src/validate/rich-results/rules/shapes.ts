/** Holds an item to a shape, and its parts to theirs. */
import { memoize, toList } from '../../../base/objects.js';
import { isDescribedElsewhere, isNode, type Node } from '../../markup/graph.js';
import { find, mayBeAnything, type Found } from './find.js';
import { gapsIn, type Gap } from './gaps.js';
import type { Shape } from './rule.js';

const LEVELS = ['required', 'recommended', 'optional'] as const;

export type Level = (typeof LEVELS)[number];

/** Each gap once, with the strictest level that has it. */
export type Shortfall = ReadonlyMap<Gap, Level>;

/** Replies to replies can be chained by reference without end. Deeper ones than this are not judged. */
const DEEPEST_PART = 100;

const NONE: Shortfall = new Map();

export function shortfallOf(found: Found, shape: Shape, depth = 0): Shortfall {
  const shortfall = new Map<Gap, Level>();
  for (const level of LEVELS) for (const gap of gapsIn(found, shape[level])) note(shortfall, gap, level);
  if (isNode(found.value) && shape.parts)
    shortfallOfParts(found.value, shape, depth).forEach((level, gap) => note(shortfall, gap, level));
  return shortfall;
}

function note(shortfall: Map<Gap, Level>, gap: Gap, level: Level): void {
  if (LEVELS.indexOf(level) <= LEVELS.indexOf(shortfall.get(gap) ?? level)) shortfall.set(gap, level);
}

const knownParts = memoize<Node, Map<Shape, Shortfall>>(() => new Map());

function shortfallOfParts(node: Node, shape: Shape, depth: number): Shortfall {
  const known = knownParts(node);
  if (known.has(shape) || depth > DEEPEST_PART) return known.get(shape) ?? NONE;
  // A part that leads back here finds this, and stops.
  known.set(shape, NONE);
  const shortfall = new Map<Gap, Level>();
  for (const [path, shapes] of Object.entries(shape.parts ?? {})) {
    for (const part of find({ value: node }, path).filter(isDescribedHere)) {
      for (const inner of toList(shapes).filter(({ when }) => when?.(part) ?? true))
        shortfallOf(part, inner, depth + 1).forEach((level, gap) => note(shortfall, gap, level));
    }
  }
  known.set(shape, shortfall);
  return shortfall;
}

function isDescribedHere(part: Found): boolean {
  return !mayBeAnything(part) && !(isNode(part.value) && isDescribedElsewhere(part.value));
}
