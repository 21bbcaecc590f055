/** Copies a record's values into an entity. Every rule is in the steps; this only runs them. */
import type { AnyRecord } from '../model/objects.js';
import type { Hydration } from './hydration.js';

export interface Step {
  readonly key: string;
  readonly field: string;
  /** Whether a value can be assigned as it is. */
  readonly accepts: (raw: unknown) => boolean;
  /** Undefined leaves the field as it is. */
  readonly convert: (raw: unknown, record: AnyRecord, run: Hydration) => unknown;
}

export type Fill = (record: AnyRecord, entity: AnyRecord, run: Hydration) => void;

/** How many records of a shape go through the loop before it is unrolled. Tests run at both extremes. */
export const unrolling = { after: 100 };

let canGenerateCode = true;
let generated = 0;

export function loopOver(steps: readonly Step[]): Fill {
  return (record, entity, run) => {
    for (const { key, field, accepts, convert } of steps) {
      const raw = record[key];
      const value = accepts(raw) ? raw : convert(raw, record, run);
      if (value !== undefined) entity[field] = value;
    }
  };
}

/**
 * The same loop written out, so that the engine sees one key at each property access.
 * The source holds nothing but positions: keys and names are passed in as values.
 * Where a content security policy forbids generated code, the loop serves.
 */
export function unroll(steps: readonly Step[]): Fill {
  if (!canGenerateCode) return loopOver(steps);
  const constants = steps.map(
    (_, n) => `const { key: k${n}, field: f${n}, accepts: a${n}, convert: c${n} } = steps[${n}];`,
  );
  const body = steps.map(
    (_, n) => `value = record[k${n}];
      if (!a${n}(value)) value = c${n}(value, record, run);
      if (value !== undefined) entity[f${n}] = value;`,
  );
  // Functions with equal source share their type feedback, hence the serial number.
  const source = `'use strict'; ${constants.join('\n')}
    return function fill${generated++}(record, entity, run) { let value; ${body.join('\n')} };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    return (new Function('steps', source) as (steps: readonly Step[]) => Fill)(steps);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    canGenerateCode = false;
    return loopOver(steps);
  }
}
