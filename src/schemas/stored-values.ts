/** Turns what a caller gives for a property into what a Thing stores. */
import { DEFAULT_LIMITS, LimitError } from '../model/limits.js';
import { createLiteral, isList, isLiteral } from './literal.js';

type CreateNode = (properties: Record<string, unknown>) => object;

/** Counted across calls, since a nested object comes back here through its own constructor. */
let depth = 0;

/** A flat list without nulls, in which plain objects have become nodes. The input is never changed. */
export function storedValues(
  input: unknown,
  name: string,
  createNode: CreateNode,
  language?: string,
): unknown[] {
  if (input === null || input === undefined) return [];
  if (typeof input === 'function' || typeof input === 'symbol') {
    throw new TypeError(`"${name}" cannot hold a ${typeof input}.`);
  }
  if (typeof input === 'string' && language) return [createLiteral(input, language)];
  if (Array.isArray(input)) {
    return nested(() => input.flatMap((value) => storedValues(value, name, createNode, language)));
  }
  if (!isPlainObject(input)) return [input];
  if (isLiteral(input))
    return [createLiteral(input['@value'], input['@language'] ?? language, input['@type'])];
  if (isList(input))
    return [{ '@list': nested(() => storedValues(input['@list'], name, createNode, language)) }];
  if (!('@type' in input || '@id' in input)) {
    throw new TypeError(`The object given for "${name}" needs a @type or an @id.`);
  }
  return [nested(() => createNode(input))];
}

/** One value stands alone, and none is undefined. */
export function unwrapSingle(values: unknown[]): unknown {
  return values.length > 1 ? values : values[0];
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not a comparison with Object.prototype, since a test runner's sandbox has one of its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function nested<Result>(convert: () => Result): Result {
  try {
    if (++depth > DEFAULT_LIMITS.maxDepth) throw new LimitError('maxDepth', DEFAULT_LIMITS.maxDepth);
    return convert();
  } finally {
    depth--;
  }
}
