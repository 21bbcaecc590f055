import { acceptsNothing, Copier, type Step } from '../../base/copier.js';
import { isBlankId } from '../../base/iri.js';
import type { AnyRecord } from '../../base/objects.js';
import { keepIdentity } from '../../model/identity.js';
import type { Field, Model } from '../../model/model.js';
import { Mismatch } from '../../values/data-type.js';
import type { Hydration } from '../hydration.js';
import type { Shape } from './shapes.js';
import type { Source } from './sources.js';

export interface FieldPlan {
  readonly field: Field;
  /** Undefined leaves the field as it is. */
  convert(raw: unknown, record: AnyRecord, run: Hydration): unknown;
}

export interface BindingRules {
  /** Where a field finds its value in the records of one shape. */
  sourceOf(field: Field, model: Model, shape: Shape): Source | undefined;
  /** Whether meeting a record again must give the same entity, as it can close a cycle or be referred to. */
  isShareable(model: Model, shape: Shape): boolean;
}

/** How the records of one shape fill one class. */
export interface Binding {
  readonly model: Model;
  readonly copier: Copier<Hydration>;
  readonly isShareable: boolean;
  /** The keys that no field takes. */
  readonly leftovers: Shape;
  /** How many of the keys the class has a use for. */
  readonly known: number;
  /** Takes what the class holds without a field, and returns the keys that are still left. */
  readonly fillRest?: (entity: AnyRecord, record: AnyRecord, run: Hydration) => Shape;
}

export function bind(model: Model, plans: readonly FieldPlan[], shape: Shape, rules: BindingRules): Binding {
  const sources = plans.map(({ field }) => rules.sourceOf(field, model, shape));
  const steps = plans.flatMap((plan, position) => {
    const { hydrated, required, parse, refine } = plan.field;
    const source = sources[position];
    return hydrated && (source || required || (parse ?? refine)?.seesAll) ? stepFor(plan, source) : [];
  });
  const isShareable = rules.isShareable(model, shape);
  if (isShareable) steps.unshift(registration(model, shape.includes('@id')));
  const taken = new Set(sources.flatMap((source) => source?.keys ?? []));
  const data = shape.filter((key) => !key.startsWith('@'));
  const leftovers = data.filter((key) => !taken.has(key));
  const copier = new Copier(steps, constructorOf(model));
  return {
    model,
    copier,
    isShareable,
    leftovers,
    known: data.length - leftovers.length,
    fillRest: undefined,
  };
}

/** Makes the entity known before its fields are filled, since they may lead back to it. */
function registration(model: Model, hasId: boolean): Step<Hydration> {
  return {
    from: hasId ? '@id' : undefined,
    to: '',
    accepts: acceptsNothing,
    convert(id, record, run, entity) {
      run.remember(record, model, entity);
      if (typeof id !== 'string') return;
      (run.byId ??= new Map()).set(id, entity);
      // An id field takes the id as any field takes its value. A blank id matters to a Thing only.
      if (!model.idField?.hydrated && (model.open || !isBlankId(id))) keepIdentity(entity, model, { id });
    },
  };
}

function stepFor(plan: FieldPlan, source: Source | undefined): Step<Hydration> {
  const { field } = plan;
  const { keys, path, pick } = source ?? { keys: [], path: [field.from ?? field.name] };
  const isDirect = !field.parse && !field.refine && field.count === 'one';
  return {
    from: pick ? undefined : keys[0],
    to: field.name,
    accepts: (isDirect && field.dataTypes.at(-1)?.is) || acceptsNothing,
    convert(raw, record, run) {
      const first = run.issues.length;
      const value = pick
        ? convertPicked(plan, pick(record, run), record, run)
        : plan.convert(raw, record, run);
      if (run.issues.length > first) run.locate(first, path);
      return value;
    },
  };
}

function convertPicked(plan: FieldPlan, raw: unknown, record: AnyRecord, run: Hydration): unknown {
  if (raw instanceof Mismatch)
    return run.fail('invalid-value', `The value cannot be reached: ${raw.reason}.`);
  return plan.convert(raw, record, run);
}

/** The constructor runs, so that defaults are set. One that cannot do without its arguments is skipped. */
export function constructorOf({ target }: Model): new () => object {
  const Target = target as new () => object;
  if (target.length === 0) return Target;
  return function create(): object {
    try {
      return new Target();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return Object.create(target.prototype as object) as object;
    }
  } as unknown as new () => object;
}
