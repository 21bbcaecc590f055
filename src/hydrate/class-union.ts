import { keepIdentity } from '../model/identity.js';
import { LimitError } from '../model/limits.js';
import { exactTypes } from '../model/match-types.js';
import type { Model } from '../model/model.js';
import type { AnyRecord, Class } from '../model/objects.js';
import { isBlankId } from '../vocabulary/terms.js';
import type { Binding } from './binding.js';
import { ClassChooser, type Choices } from './class-chooser.js';
import type { Hydration } from './hydration.js';
import { handleLeftovers } from './leftovers.js';
import { fillOpen, narrowestClass, type BuildOpen } from './open-entity.js';
import { shapeOf, type ShapeCache } from './shapes.js';
import { statedTypes, type StatedTypes } from './stated-types.js';

export interface Plan {
  readonly model: Model;
  readonly create: () => object;
  readonly forRecords: ShapeCache<Binding>;
  readonly forPages: ShapeCache<Binding>;
}

/** The classes that one place can hold. It builds each record as the right one. */
export class ClassUnion {
  private prepared: { readonly chooser: ClassChooser; readonly sole: Plan | undefined } | undefined;

  constructor(
    private readonly choices: Choices,
    private readonly planOf: (target: Class) => Plan,
  ) {}

  get chooser(): ClassChooser {
    return this.prepare().chooser;
  }

  build(record: AnyRecord, run: Hydration): object | undefined {
    const { chooser, sole } = this.prepared ?? this.prepare();
    const shape = shapeOf(record);
    if (sole) {
      const binding = bind(sole, shape, run);
      if (!binding.hasKeywords) return this.construct(sole, binding, record, run);
    }
    const referred = shape.length === 1 ? run.byId?.get(record['@id'] as string) : undefined;
    if (referred && this.choices.classes.some((member) => referred instanceof member)) return referred;
    const types = statedTypes(record);
    const model = chooser.choose(record, shape, types, run);
    return (
      model &&
      this.buildAs(model.open ? narrowestClass(model, types) : model.target, record, shape, types, run)
    );
  }

  private readonly buildOpen: BuildOpen = (target, record, run) =>
    this.buildAs(target, record, shapeOf(record), statedTypes(record), run);

  private buildAs(
    target: Class,
    record: AnyRecord,
    shape: readonly string[],
    types: StatedTypes,
    run: Hydration,
  ): object | undefined {
    const plan = this.planOf(target);
    return this.construct(plan, bind(plan, shape, run), record, run, types);
  }

  private construct(
    plan: Plan,
    binding: Binding,
    record: AnyRecord,
    run: Hydration,
    types?: StatedTypes,
  ): object | undefined {
    const known = run.recall(record, plan);
    if (known) return known;
    if (run.depth >= run.maxDepth) return run.fail('limit', new LimitError('maxDepth', run.maxDepth).message);

    const { model } = plan;
    const entity = plan.create();
    run.remember(record, plan, entity);
    run.depth++;
    if (binding.hasKeywords) identify(entity, model, record, types, run);
    binding.fill(record, entity, run);
    const leftovers = model.open
      ? fillOpen(entity, model, record, binding.leftovers, run, this.buildOpen)
      : binding.leftovers;
    if (leftovers.length > 0) handleLeftovers(entity, model, record, leftovers, this.choices, run);
    run.depth--;
    return entity;
  }

  /** Members are planned at first use, since classes may name each other. */
  private prepare(): NonNullable<typeof this.prepared> {
    if (this.prepared) return this.prepared;
    const plans = this.choices.classes.map(this.planOf);
    const sole = plans.length === 1 && !this.choices.discriminator ? plans[0] : undefined;
    const chooser = new ClassChooser(this.choices, ({ target }, shape, run) =>
      bind(this.planOf(target), shape, run),
    );
    return (this.prepared = { chooser, sole });
  }
}

function bind(plan: Plan, shape: readonly string[], run: Hydration): Binding {
  return (run.fromPage ? plan.forPages : plan.forRecords).get(shape);
}

function identify(
  entity: object,
  model: Model,
  record: AnyRecord,
  stated: StatedTypes,
  run: Hydration,
): void {
  const id = typeof record['@id'] === 'string' ? record['@id'] : undefined;
  if (id !== undefined) (run.byId ??= new Map()).set(id, entity);
  const keepsId =
    id !== undefined && !model.idField?.hydrated && (model.open !== undefined || !isBlankId(id));
  const isUntypedThing = stated?.length === 0 && model.open?.classOf('Thing') === model.target;
  const types = isUntypedThing ? [] : stated && exactTypes(model, stated);
  if (keepsId || types) keepIdentity(entity, model, { types, id: keepsId ? id : undefined });
}
