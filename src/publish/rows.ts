/** Plain rows and JSON columns are published by way of hydration, so that both follow the same rules. */
import type { IssueLog } from '../base/issue-log.js';
import { LimitError } from '../base/limits.js';
import type { AnyRecord, Class } from '../base/objects.js';
import { FieldConverter } from '../hydrate/field-converter.js';
import { Hydration } from '../hydrate/hydration.js';
import { HydrationPlan } from '../hydrate/plan.js';
import { RECORDS } from '../hydrate/policy.js';
import type { Field } from '../model/model.js';
import { isBareKey } from '../orm/relations.js';

const plan = new HydrationPlan({
  ...RECORDS,
  converterOf: (field, unionOf) => new RowConverter({ ...field, required: false }, unionOf(field)),
});

/** Makes entities of the records of one document. */
export class Rows {
  private readonly run: Hydration;

  constructor(
    private readonly log: IssueLog,
    maxDepth: number,
  ) {
    // A row's other columns are never published, but the class's getters and its id function may read them.
    this.run = new Hydration({ maxDepth, unknownKeys: 'copy' });
  }

  root(row: unknown, target: Class): object | undefined {
    return row instanceof target ? row : this.checked(plan.build(target, row, this.run));
  }

  nested(record: AnyRecord, field: Field): object | undefined {
    return this.checked(plan.unionOf(field).build(record, this.run));
  }

  private checked(entity: object | undefined): object | undefined {
    for (const { code, message, path } of this.run.issues.splice(0)) {
      if (code === 'limit') throw new LimitError('maxDepth', this.run.maxDepth);
      if (code !== 'unknown-key') this.log.fail('unpublishable', message, path);
    }
    return entity;
  }
}

class RowConverter extends FieldConverter {
  /** What is never published cannot fail. */
  override convert(raw: unknown, record: AnyRecord, run: Hydration): unknown {
    const first = run.issues.length;
    const value = super.convert(raw, record, run);
    return run.issues.length > first && this.field.role === 'unpublished'
      ? void run.issues.splice(first)
      : value;
  }

  /** A foreign key stays, to become a reference. */
  protected override unfamiliar(raw: unknown, run: Hydration): unknown {
    return this.field.dataTypes.length === 0 && isBareKey(raw) ? raw : super.unfamiliar(raw, run);
  }
}
