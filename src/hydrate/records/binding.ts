import { acceptsNothing, Copier, type Step } from '../../base/copier.js';
import { isBlankId } from '../../base/iri.js';
import type { AnyRecord } from '../../base/objects.js';
import { keepIdentity } from '../../model/identity.js';
import type { Field, Model } from '../../model/model.js';
import { consultedNames, hasOpaqueGuard } from '../../model/names-read.js';
import type { Hydration } from '../hydration.js';
import { constantSteps } from './constants.js';
import { consultedSteps, wantedColumns } from './consulted-steps.js';
import type { FieldPlan } from './field-plan.js';
import { fieldSteps, type Sourced, type StepRules } from './field-steps.js';
import type { Shape } from './shapes.js';
import type { Source } from './sources.js';

export interface BindingRules extends StepRules {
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
  /** The keys that the class has a use for. */
  readonly known: Shape;
  /** If each field has its own key: those keys, beside which no other data can change how a record is read. */
  readonly decisive: Shape | undefined;
  /** The records do not say what they are, and the class has a use for none of their keys. */
  readonly isUnrelated: boolean;
  /** Takes what the class holds without a field, and returns the keys that are still left. */
  readonly fillRest?: (entity: AnyRecord, record: AnyRecord, run: Hydration) => Shape;
}

export function bind(model: Model, plans: readonly FieldPlan[], shape: Shape, rules: BindingRules): Binding {
  const sourced = plans.map((plan) => ({ plan, source: rules.sourceOf(plan.field, model, shape) }));
  const taken = new Set(sourced.flatMap(({ source }) => source?.keys ?? []));
  const data = shape.filter((key) => !key.startsWith('@'));
  const leftovers = data.filter((key) => !taken.has(key));
  const isShareable = rules.isShareable(model, shape);
  const wanted = wantedColumns(model, data, leftovers);
  const steps = [
    ...(isShareable ? [registration(model, shape.includes('@id'))] : []),
    ...fieldSteps(sourced, model, shape, rules),
    ...consultedSteps(wanted),
    ...constantSteps(model, shape),
  ];
  const readsAny =
    wanted.named.length > 0 || model.fields.some(({ parse, refine }) => (parse ?? refine)?.readsOwner);
  const known = data.filter((key) => taken.has(key));
  const wantsData = model.fields.length > 0 || model.open !== undefined || model.notice !== undefined;
  const isUnrelated =
    known.length === 0 &&
    data.length > 0 &&
    wantsData &&
    !readsAny &&
    !shape.some((key) => key.startsWith('@'));
  return {
    model,
    copier: new Copier(steps, constructorOf(model)),
    isShareable,
    leftovers,
    known,
    decisive: decisiveKeys(sourced, model),
    isUnrelated,
    fillRest: undefined,
  };
}

function decisiveKeys(sourced: readonly Sourced[], model: Model): Shape | undefined {
  const filled = sourced.filter(({ plan }) => plan.field.hydrated);
  const hasOwnKey = ({ plan: { field }, source }: Sourced): boolean =>
    (field.from ?? field.prefix ?? source?.by ?? source?.pick) === undefined &&
    source?.keys[0] === field.name &&
    !(field.name in Object.prototype);
  const consults = consultedNames(model).length > 0 || hasOpaqueGuard(model);
  const ignoresRest = model.unknownKeys === 'ignore' && !model.open && !consults;
  return ignoresRest && filled.length > 0 && filled.every(hasOwnKey)
    ? filled.map(({ plan }) => plan.field.name)
    : undefined;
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
