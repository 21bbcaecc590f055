/** The inner loop of hydrating and of publishing. Every rule is in the steps; this only runs them. */
import type { AnyRecord } from './objects.js';

export interface Step<Context> {
  /** The key to read. Without one, `convert` finds the value itself. */
  readonly from: string | undefined;
  readonly to: string;
  /** Whether a value can be copied as it is. */
  readonly accepts: (value: unknown) => boolean;
  /** Undefined copies nothing. */
  readonly convert: (value: unknown, source: AnyRecord, context: Context, target: AnyRecord) => unknown;
}

/** Fills the target or, without one, a new instance. */
type Copy<Context> = (source: AnyRecord, context: Context, target?: AnyRecord) => AnyRecord;

type Constructor = new () => object;

/** How many objects go through a loop before it is unrolled. The tests run at both extremes. */
export const unrolling = { after: 100 };

let canGenerateCode = true;
let generated = 0;

export const acceptsNothing = (): boolean => false;

/** Starts as a loop, and replaces that with an unrolled one once it is hot. */
export class Copier<Context> {
  copy: Copy<Context>;

  constructor(steps: readonly Step<Context>[], Target: Constructor = Object) {
    const loop = loopOver(steps, Target);
    let uses = 0;
    this.copy = (source, context, target) => {
      if (uses++ < unrolling.after) return loop(source, context, target);
      this.copy = unroll(steps, Target) ?? loop;
      return this.copy(source, context, target);
    };
  }
}

function loopOver<Context>(steps: readonly Step<Context>[], Target: Constructor): Copy<Context> {
  return (source, context, target = new Target() as AnyRecord) => {
    for (const { from, to, accepts, convert } of steps) {
      const raw = from === undefined ? undefined : source[from];
      const value = accepts(raw) ? raw : convert(raw, source, context, target);
      if (value !== undefined) target[to] = value;
    }
    return target;
  };
}

/**
 * The same loop written out, so that the engine sees one key at each property access.
 * The code holds nothing but positions: keys and names are passed in as values.
 * Undefined where a content security policy forbids generated code.
 */
function unroll<Context>(steps: readonly Step<Context>[], Target: Constructor): Copy<Context> | undefined {
  if (!canGenerateCode) return undefined;
  const constants = steps.map(
    (_, n) => `const { from: k${n}, to: t${n}, accepts: a${n}, convert: c${n} } = steps[${n}];`,
  );
  const body = steps.map(
    ({ from, accepts }, n) => `value = ${from === undefined ? 'undefined' : `source[k${n}]`};
      ${accepts === acceptsNothing ? '' : `if (!a${n}(value))`} value = c${n}(value, source, context, target);
      if (value !== undefined) target[t${n}] = value;`,
  );
  // Functions with equal code share their type feedback, hence the serial number.
  const code = `'use strict'; /* ${generated++} */ ${constants.join('\n')}
    return (source, context, target = new Target()) => { let value; ${body.join('\n')} return target; };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const generate = new Function('steps', 'Target', code) as (...values: unknown[]) => Copy<Context>;
    return generate(steps, Target);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    canGenerateCode = false;
    return undefined;
  }
}
