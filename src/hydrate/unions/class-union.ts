import { LimitError } from '../../base/limits.js';
import { isPlain, type AnyRecord, type Class } from '../../base/objects.js';
import { keepIdentity } from '../../model/identity.js';
import { exactTypes } from '../../model/match-types.js';
import { loadedRecord } from '../../orm/field-value.js';
import type { Hydration } from '../hydration.js';
import { isAnyThing, narrowestClass } from '../open/entity.js';
import { handleLeftovers, isLeftOut } from '../records/leftovers.js';
import { shapeOf, type Shape } from '../records/shapes.js';
import { ClassChooser, type Binder, type Choices } from './class-chooser.js';
import { Routes, type Route } from './routes.js';
import { statedTypes, type StatedTypes } from './stated-types.js';

/** The classes that one place can hold. It builds each record as the right one. */
export class ClassUnion {
  private readonly routes = new Routes();
  private ranking: ClassChooser | undefined;

  constructor(
    private readonly choices: Choices,
    private readonly bind: Binder,
  ) {}

  /** Made at first use, since classes may name each other. */
  get chooser(): ClassChooser {
    return (this.ranking ??= new ClassChooser(this.choices, this.bind));
  }

  /** Builds a record like one that was built here before. Null for any other value. */
  familiar(value: unknown, run: Hydration): object | undefined | null {
    if (typeof value !== 'object' || value === null) return null;
    const entity = this.routes.shortcut(value as AnyRecord, run);
    if (entity !== undefined) return entity;
    const route = this.routes.find(value as AnyRecord);
    return route ? this.construct(route, value as AnyRecord, run) : null;
  }

  build(record: AnyRecord, run: Hydration): object | undefined {
    const entity = this.familiar(record, run);
    return entity === null ? this.buildUnfamiliar(record, run) : entity;
  }

  private buildUnfamiliar(record: AnyRecord, run: Hydration): object | undefined {
    const shape = shapeOf(record);
    const referred = shape.length === 1 && shape[0] === '@id' ? run.referent(record['@id']) : undefined;
    if (isPlain(referred)) return this.build(referred, run);
    if (referred && this.choices.classes.some((member) => referred instanceof member)) return referred;

    const stated = statedTypes(record);
    const model = this.chooser.choose(record, shape, stated, run);
    if (!model) return undefined;
    const route = this.routeTo(narrowestClass(model, stated), shape, stated);
    if (this.chooser.isSettled(model, shape, stated) && !this.mayBeScalar(record))
      this.routes.add(record, shape, route, this.hasNoRival(stated));
    return this.construct(route, record, run);
  }

  /** Whether no further key could make a record another class's, or a scalar. */
  private hasNoRival(stated: StatedTypes): boolean {
    return this.chooser.fitting(stated).length === 1 && !this.choices.dataTypes?.length;
  }

  /** Whether a record of the same shape, with other values, could be read as one of the data types instead. */
  private mayBeScalar(record: AnyRecord): boolean {
    const { dataTypes = [] } = this.choices;
    if ('@value' in record) return true;
    if (dataTypes.length === 0 || '@type' in record) return false;
    return !isPlain(record) || dataTypes.some(({ kind }) => kind === 'duration' || kind === 'enumeration');
  }

  /** For a record whose class was chosen elsewhere. */
  buildAs(target: Class, record: AnyRecord, run: Hydration): object | undefined {
    return this.construct(this.routeTo(target, shapeOf(record), statedTypes(record)), record, run);
  }

  private routeTo(target: Class, shape: Shape, stated: StatedTypes): Route {
    const binding = this.bind(target, shape);
    const isUntyped = stated?.length === 0 && isAnyThing(binding.model);
    return { binding, types: isUntyped ? [] : stated && exactTypes(binding.model, stated) };
  }

  private construct({ binding, types }: Route, given: AnyRecord, run: Hydration): object | undefined {
    const record = loadedRecord(given);
    const { model, copier, isShareable } = binding;
    const known = isShareable ? run.recall(record, model) : undefined;
    if (known) return known;
    if (run.depth >= run.maxDepth) return run.fail('limit', new LimitError('maxDepth', run.maxDepth).message);

    if (binding.isUnrelated && isLeftOut(binding, this.choices, run)) return undefined;

    run.depth++;
    const entity = copier.copy(record, run);
    if (types) keepIdentity(entity, model, { types });
    const leftovers = binding.fillRest?.(entity, record, run) ?? binding.leftovers;
    if (leftovers.length > 0) handleLeftovers(entity, model, record, leftovers, this.choices, run);
    run.depth--;
    return entity;
  }
}
