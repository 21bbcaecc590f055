import type { Field, Model } from '../model/model.js';
import type { AnyRecord } from '../model/objects.js';
import { loopOver, unroll, unrolling, type Fill, type Step } from './fill.js';
import type { Hydration } from './hydration.js';
import type { Source } from './sources.js';

export type Convert = Step['convert'];

export interface FieldPlan {
  readonly field: Field;
  readonly convert: Convert;
}

export type FindSource = (field: Field, model: Model, shape: readonly string[]) => Source | undefined;

const never = (): boolean => false;

/** How the records of one shape fill one class. */
export class Binding {
  /** Whether the record says something about its own type or id. */
  readonly hasKeywords: boolean;
  /** The keys that no field takes. */
  readonly leftovers: readonly string[];
  /** How many of the keys the class has a field for. */
  readonly known: number;
  private readonly steps: Step[] = [];
  private run: Fill;
  private usesUntilUnrolled = unrolling.after;

  constructor(model: Model, plans: readonly FieldPlan[], shape: readonly string[], findSource: FindSource) {
    const taken = new Set<string>();
    for (const plan of plans) {
      const source = findSource(plan.field, model, shape);
      source?.keys.forEach((key) => taken.add(key));
      const { hydrated, required, parse, refine } = plan.field;
      if (hydrated && (source || required || (parse ?? refine)?.seesAll))
        this.steps.push(stepFor(plan, source));
    }
    const data = shape.filter((key) => !key.startsWith('@'));
    this.hasKeywords = data.length < shape.length;
    this.leftovers = data.filter((key) => !taken.has(key));
    this.known = data.length - this.leftovers.length;
    this.run = loopOver(this.steps);
  }

  fill(record: AnyRecord, entity: object, run: Hydration): void {
    if (this.usesUntilUnrolled >= 0 && this.usesUntilUnrolled-- === 0) this.run = unroll(this.steps);
    this.run(record, entity as AnyRecord, run);
  }
}

function stepFor({ field, convert }: FieldPlan, source: Source | undefined): Step {
  const { keys, path, pick } = source ?? {
    keys: [],
    path: [field.from ?? field.name],
    pick: () => undefined,
  };
  const isDirect = !pick && !field.parse && !field.refine && field.count === 'one';
  return {
    key: keys[0] ?? field.name,
    field: field.name,
    accepts: (isDirect && field.dataTypes.at(-1)?.is) || never,
    convert(raw, record, run) {
      const first = run.issues.length;
      const value = convert(pick ? pick(record) : raw, record, run);
      if (run.issues.length > first) run.locate(first, path);
      return value;
    },
  };
}
