/** The inner loop that finds the case for an object's class. Every rule is in the cases; this only runs them. */
import { generate, untilHot, type Loop } from './generate.js';

export interface Case<Result> {
  readonly maker: unknown;
  /** The key whose value `accepts` gets. */
  readonly from: string;
  readonly accepts: (value: unknown, source: object) => boolean;
  readonly result: Result;
}

/** Starts as a loop, and replaces that with an unrolled one once it is hot. */
export class Picker<Result> {
  pick: Loop<void, Result | undefined>;

  constructor(cases: readonly Case<Result>[]) {
    this.pick = untilHot(loopOver(cases), (loop) => (this.pick = unrolled(cases) ?? loop));
  }
}

function loopOver<Result>(cases: readonly Case<Result>[]): Loop<void, Result | undefined> {
  return (source) => {
    const found = cases.find(({ maker }) => maker === source.constructor);
    return found?.accepts(source[found.from], source) ? found.result : undefined;
  };
}

function unrolled<Result>(cases: readonly Case<Result>[]): Loop<void, Result | undefined> | undefined {
  const body = cases.map(
    (_, n) =>
      `if (source.constructor === maker${n}) return accepts${n}(source[from${n}], source) ? result${n} : undefined;`,
  );
  return generate(cases, body.join('\n'));
}
