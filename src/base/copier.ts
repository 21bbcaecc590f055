/** The inner loop that fills an object. Every rule is in the steps; this only runs them. */
import { generate, untilHot, type Loop } from './generate.js';
import type { AnyRecord } from './objects.js';

export interface Step<Context> {
  /** The key to read. Without one, `convert` finds the value itself. */
  readonly from: string | undefined;
  readonly to: string;
  /** Whether a value can be copied as it is. */
  readonly accepts: (value: unknown, context: Context) => boolean;
  /** Undefined copies nothing. */
  readonly convert: (value: unknown, source: AnyRecord, context: Context, target: AnyRecord) => unknown;
}

type Copy<Context> = Loop<Context, AnyRecord>;

type Constructor = new () => object;

export const acceptsNothing = (): boolean => false;

/** Starts as a loop, and replaces that with an unrolled one once it is hot. */
export class Copier<Context> {
  copy: Copy<Context>;

  private hot: Copy<Context> | undefined;

  constructor(
    private readonly steps: readonly Step<Context>[],
    private readonly Target: Constructor = Object,
  ) {
    this.copy = untilHot(loopOver(steps, Target), () => this.unrolled());
  }

  /** The loop as it is once it is hot. */
  unrolled(): Copy<Context> {
    return (this.copy = this.hot ??= unrolled(this.steps, this.Target) ?? loopOver(this.steps, this.Target));
  }
}

function loopOver<Context>(steps: readonly Step<Context>[], Target: Constructor): Copy<Context> {
  return (source, context) => {
    const target = new Target() as AnyRecord;
    for (const { from, to, accepts, convert } of steps) {
      const raw = from === undefined ? undefined : source[from];
      const value = accepts(raw, context) ? raw : convert(raw, source, context, target);
      if (value !== undefined) target[to] = value;
    }
    return target;
  };
}

function unrolled<Context>(steps: readonly Step<Context>[], Target: Constructor): Copy<Context> | undefined {
  const body = steps.map(
    ({ from, accepts }, n) => `value = ${from === undefined ? 'undefined' : `source[from${n}]`};
      ${accepts === acceptsNothing ? '' : `if (!accepts${n}(value, context))`} value = convert${n}(value, source, context, target);
      if (value !== undefined) target[to${n}] = value;`,
  );
  return generate(
    [...steps, { Target }],
    `const target = new Target${steps.length}(); let value; ${body.join('\n')} return target;`,
  );
}
