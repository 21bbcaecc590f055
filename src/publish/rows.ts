/** Plain rows and JSON columns are published by way of hydration, so that both follow the same rules. */
import { LimitError } from '../base/limits.js';
import type { Class } from '../base/objects.js';
import { buildRoot } from '../hydrate/hydrate.js';
import { Hydration, type HydrateOptions } from '../hydrate/hydration.js';
import { unionOf } from '../hydrate/plan.js';
import type { Adopt } from './properties.js';
import { Refusal } from './publish-error.js';

/** Adopts the records of one document. A record that stands in it twice gives one entity. */
export class Adoption {
  private run: Hydration | undefined;

  constructor(private readonly options: Pick<HydrateOptions, 'maxDepth'>) {}

  readonly nested: Adopt = (record, field) => this.checked((run) => unionOf(field).build(record, run));

  root(row: unknown, target: Class | undefined): object {
    if (!target || row instanceof target) return row as object;
    return this.checked((run) => buildRoot(target, row, run));
  }

  private checked(build: (run: Hydration) => object | undefined): object {
    const run = (this.run ??= new Hydration({ maxDepth: this.options.maxDepth }, 'publishing'));
    const entity = build(run);
    const [issue] = run.issues.splice(0);
    if (issue?.code === 'limit') throw new LimitError('maxDepth', run.maxDepth);
    if (issue) throw new Refusal(issue.message, issue.path);
    return entity!;
  }
}
