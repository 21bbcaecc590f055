/** Plain rows and JSON columns are published by way of hydration, so that both follow the same rules. */
import { isError, type Issue } from '../../base/issue.js';
import { LimitError } from '../../base/limits.js';
import { isPlain, isRecord, toList, type AnyRecord, type Class } from '../../base/objects.js';
import { FieldConverter } from '../../hydrate/field-converter.js';
import { Hydration } from '../../hydrate/hydration.js';
import { HydrationPlan } from '../../hydrate/plan.js';
import { RECORDS } from '../../hydrate/policy.js';
import type { ClassUnion } from '../../hydrate/unions/class-union.js';
import { modelOfInstance, nameOfClasses } from '../../model/model-of.js';
import type { Field } from '../../model/model.js';
import { isBareKey } from '../../orm/keys.js';
import { Mismatch } from '../../values/data-type.js';
import { isPublic, shownRecord } from './foreign.js';
import type { Reading } from './readers.js';

const plan = new HydrationPlan({
  ...RECORDS,
  sourceOf(field, model, shape) {
    const source = RECORDS.sourceOf(field, model, shape);
    const pick = source?.pick;
    if (!pick || isPublic(field)) return source;
    return {
      ...source,
      pick(record, run) {
        const value = pick(record, run);
        return value instanceof Mismatch ? null : value;
      },
    };
  },
  converterOf: (field, unionOf) => new RowConverter({ ...field, required: false }, unionOf(field)),
});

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
    // A row's other columns are never published, but the class's getters and its id function may read them.
    this.run = new RowHydration({ maxDepth: log.maxDepth, unknownKeys: 'copy' });
    this.plan = plan.for(log.groups);
  }

  root(row: unknown, target: Class | readonly Class[]): object | undefined {
    const classes = toList(target);
    if (classes.length === 0) throw new TypeError('`as` needs at least one class.');
    if (classes.some((member) => row instanceof member)) return row as object;
    const model = isRecord(row) ? modelOfInstance(row) : undefined;
    const entity = this.plan.build(
      target,
      model ? shownRecord(row as object, model, classes, this.log) : row,
      this.run,
    );
    if (this.run.issues.length > 0) this.report(this.run.issues.splice(0));
    return entity;
  }

  nested(record: AnyRecord, field: Field): object | undefined {
    const adoptions = this.adoptions?.get(field) ?? new Map<object, Adoption>();
    let adoption = adoptions.get(record);
    if (!adoption) {
      this.run.depth++;
      const entity = build(record, field, this.plan.unionOf(field), this.run, this.log);
      this.run.depth--;
      adoption = { entity, issues: this.run.issues.splice(0) };
      (this.adoptions ??= new Map()).set(field, adoptions.set(record, adoption));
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
  if (!model) return union.build(record, run);
  const first = run.issues.length;
  const entity = union.build(shownRecord(record, model, field.classes, log), run);
  if (entity) {
    for (const issue of run.issues.slice(first)) if (issue.code !== 'unknown-key') issue.severity = 'warning';
    return entity;
  }
  if (run.issues[first]?.code === 'limit') return undefined;
  run.issues.length = first;
  const message = `An instance of ${model.name} stands where ${nameOfClasses(field.classes)} was expected, and is left out.`;
  return run.warn('wrong-type', `${message} To publish it, add its class to the field's \`type\`.`);
}

class RowHydration extends Hydration {
  /** A getter may query, or fail on what is not loaded, so it runs only if one of the class's functions reads it. */
  override copy(record: AnyRecord, key: string, entity: AnyRecord): void {
    if (Object.hasOwn(record, key)) super.copy(record, key, entity);
    else Object.defineProperty(entity, key, { get: () => record[key], configurable: true });
  }
}

class RowConverter extends FieldConverter {
  /** What is never published cannot fail. What fails must not leave the field's default to be published for it. */
  override convert(raw: unknown, record: AnyRecord, run: Hydration): unknown {
    const first = run.issues.length;
    const value = super.convert(raw, record, run);
    if (run.issues.length === first) return value;
    if (!isPublic(this.field)) run.issues.length = first;
    return value ?? null;
  }

  /** A foreign key stays, to become a reference. So do translations, of which a bad one must not cost the others. */
  protected override unfamiliar(raw: unknown, run: Hydration): unknown {
    const isKept = isBareKey(raw, this.field) || (this.field.translated && isPlain(raw));
    return isKept ? raw : super.unfamiliar(raw, run);
  }

  /** An entity stays, to be treated as it would be in an instance. */
  protected override entity(record: AnyRecord, run: Hydration): unknown {
    return modelOfInstance(record) ? record : super.entity(record, run);
  }
}
