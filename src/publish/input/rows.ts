/** Plain rows and JSON columns are published by way of hydration, so that both follow the same rules. */
import { isError, type Issue } from '../../base/issue.js';
import { LimitError } from '../../base/limits.js';
import { isRecord, toList, type AnyRecord, type Class } from '../../base/objects.js';
import type { Hydration } from '../../hydrate/hydration.js';
import { HydrationPlan } from '../../hydrate/plan.js';
import type { ClassUnion } from '../../hydrate/unions/class-union.js';
import { modelOfInstance, nameOfClasses } from '../../model/model-of.js';
import type { Field } from '../../model/model.js';
import { showGuards } from './guard-columns.js';
import type { Reading } from './readers.js';
import { RowHydration, ROWS } from './row-policy.js';
import { shownRecord } from './shown-record.js';

const plan = new HydrationPlan(ROWS);

interface Adoption {
  readonly entity: object | undefined;
  readonly issues: readonly Issue[];
}

/** Makes entities of the records of one document. */
export class Rows {
  private readonly run: Hydration;
  private readonly plan: HydrationPlan;
  /** A record is looked at to see whether it is empty, and again to be written. A cycle closes on meeting it again. */
  private adoptions: Map<Field, Map<object, Adoption>> | undefined;

  constructor(private readonly log: Reading) {
    this.run = new RowHydration(log);
    this.plan = plan.for(log.groups);
  }

  root(row: unknown, target: Class | readonly Class[]): object | undefined {
    const classes = toList(target);
    if (classes.length === 0) throw new TypeError('`as` needs at least one class.');
    if (classes.some((member) => row instanceof member)) return row as object;
    const shown = isRecord(row) ? shownRecord(row, classes, this.log) : row;
    const entity = this.plan.build(target, shown, this.run);
    showGuards(entity, shown, row);
    if (this.run.issues.length > 0) this.report(this.run.issues.splice(0));
    return entity;
  }

  nested(record: AnyRecord, field: Field): object | undefined {
    const adoptions = this.adoptions?.get(field) ?? new Map<object, Adoption>();
    let adoption = adoptions.get(record);
    if (!adoption) {
      // Reading an entity of another class may lead back here.
      (this.adoptions ??= new Map()).set(field, adoptions.set(record, { entity: undefined, issues: [] }));
      if (this.run.depth++ > this.run.maxDepth) throw new LimitError('maxDepth', this.run.maxDepth);
      const first = this.run.issues.length;
      const entity = build(record, field, this.plan.unionOf(field), this.run, this.log);
      this.run.depth--;
      adoptions.set(record, (adoption = { entity, issues: this.run.issues.splice(first) }));
    }
    this.report(adoption.issues);
    return adoption.entity;
  }

  private report(issues: readonly Issue[]): void {
    for (const issue of issues) {
      if (issue.code === 'limit') throw new LimitError('maxDepth', this.run.maxDepth);
      if (issue.code === 'unknown-key') continue;
      this.log.issues.push({
        ...issue,
        code: isError(issue) ? 'unpublishable' : issue.code,
        path: [...issue.path],
      });
    }
  }
}

/** An entity of another class is read as a record. What cannot be, such as one of another type, is left out. */
function build(
  record: AnyRecord,
  field: Field,
  union: ClassUnion,
  run: Hydration,
  log: Reading,
): object | undefined {
  const model = modelOfInstance(record);
  const first = run.issues.length;
  const shown = shownRecord(record, field.classes, log);
  const entity = union.build(shown, run);
  showGuards(entity, shown, record);
  if (!model) return entity;
  if (entity) {
    for (const issue of run.issues.slice(first)) if (issue.code !== 'unknown-key') issue.severity = 'warning';
    return entity;
  }
  if (run.issues[first]?.code === 'limit') return undefined;
  run.issues.length = first;
  const message = `An instance of ${model.name} stands where ${nameOfClasses(field.classes)} was expected, and is left out.`;
  return run.warn('wrong-type', `${message} To publish it, add its class to the field's \`type\`.`);
}
