import { acceptsNothing, type Step } from '../../base/copier.js';
import { UNSET, type Model } from '../../model/model.js';
import { Mismatch } from '../../values/data-type.js';
import type { Hydration } from '../hydration.js';
import type { Convert, FieldPlan } from './field-plan.js';
import { restating } from './restate.js';
import type { Shape } from './shapes.js';
import type { Source } from './sources.js';

export interface StepRules {
  /** Whether the input is JSON-LD, whose prices and types are not yet in the application's own terms. */
  isJsonLd(run: Hydration): boolean;
}

export interface Sourced {
  readonly plan: FieldPlan;
  readonly source: Source | undefined;
}

export function fieldSteps(
  sourced: readonly Sourced[],
  model: Model,
  shape: Shape,
  rules: StepRules,
): Step<Hydration>[] {
  const waitsForCurrency = ({ plan }: Sourced): number => Number(typeof plan.field.minorUnits === 'string');
  return sourced
    .filter(
      ({ plan: { field }, source }) =>
        field.hydrated && (source || field.required || (field.parse ?? field.refine)?.seesAll),
    )
    .sort((a, b) => waitsForCurrency(a) - waitsForCurrency(b))
    .map(({ plan, source = { keys: [], path: [plan.field.from ?? plan.field.name] } }) => {
      const isNode = source.by === 'property' && shape.includes('@type');
      const isJsonLd = (run: Hydration): boolean => isNode || rules.isJsonLd(run);
      const convert = hooked(plan, source);
      const restated = restating(
        plan.field,
        convert ?? ((raw, record, run) => plan.convert(raw, record, run)),
        model,
        source,
        source.by === 'type' ? (run) => rules.isJsonLd(run) : isJsonLd,
      );
      return stepFor(plan, source, restated ?? convert);
    });
}

function stepFor(
  plan: FieldPlan,
  { keys, path, pick }: Source,
  special: Convert | undefined,
): Step<Hydration> {
  const direct: Convert = (raw, record, run) => {
    const first = run.issues.length;
    const value = plan.convert(raw, record, run);
    if (run.issues.length > first) run.locate(first, path);
    return value;
  };
  if (!pick && !special)
    return { from: keys[0], to: plan.field.name, accepts: plan.accepts, convert: direct };
  return {
    from: pick ? undefined : keys[0],
    to: plan.field.name,
    accepts: special ? acceptsNothing : plan.accepts,
    convert(held, record, run, entity) {
      const first = run.issues.length;
      const raw = pick ? pick(record, run) : held;
      const value =
        pick && raw instanceof Mismatch
          ? run.fail('invalid-value', `The value cannot be reached: ${raw.reason}.`)
          : special
            ? special(raw, record, run, entity)
            : plan.convert(raw, record, run);
      if (run.issues.length > first) run.locate(first, path);
      return value;
    },
  };
}

/** class-transformer's `@Transform` finds its value as `obj[key]`, and may empty the field. */
function hooked(plan: FieldPlan, { keys }: Source): Convert | undefined {
  const { name, parse, refine, onlyFrom } = plan.field;
  const hook = parse ?? refine;
  if (!hook?.seesAll) return undefined;
  const isRenamed = hook.readsOwner && !onlyFrom && keys.length > 0 && keys[0] !== name;
  return (raw, record, run, entity) => {
    const value = plan.convert(raw, isRenamed ? { ...record, [name]: raw } : record, run);
    return value === UNSET ? (entity[name] = undefined) : value;
  };
}
