import type { Step } from '../../base/copier.js';
import type { AnyRecord } from '../../base/objects.js';
import type { Field } from '../../model/model.js';
import type { Hydration } from '../hydration.js';

/** Turns one field's raw values into its own. */
export interface FieldPlan {
  readonly field: Field;
  readonly accepts: (raw: unknown, run: Hydration) => boolean;
  /** Undefined leaves the field as it is. */
  convert(raw: unknown, record: AnyRecord, run: Hydration): unknown;
}

/** As `FieldPlan.convert`, with the entity as far as it is filled. */
export type Convert = Step<Hydration>['convert'];
