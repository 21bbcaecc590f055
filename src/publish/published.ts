/** What a slot gives the writers. Each has only to spell these out in its own syntax. */
import type { Path } from '../base/issue.js';
import type { AnyRecord } from '../base/objects.js';
import type { Field, Model } from '../model/model.js';
import type { Literal } from './literals.js';
import type { NodePlan } from './plan.js';

/** JSON-LD's `{ '@value': 'Muki', '@language': 'fi' }`. */
export interface ValueObject {
  readonly form: 'value';
  readonly keywords: AnyRecord;
  readonly raw: unknown;
}

export interface Reference {
  readonly form: 'reference';
  readonly id: string;
  readonly raw: unknown;
}

/** JSON-LD's `@list`. */
export interface OrderedList {
  readonly form: 'list';
  readonly values: readonly Published[];
}

/** A node that has not been entered yet. */
export interface Item {
  /** A dotted-path node has its entity for a source, and so cannot be told apart by that. */
  readonly form: 'entity' | 'dotted';
  readonly source: object;
  /** Undefined for a dotted-path node and for a written-out one. */
  readonly model: Model | undefined;
  readonly plan: NodePlan;
  readonly id: string | undefined;
  /** The field and the position that hold it, for the issues inside it. */
  field: Field | undefined;
  position: number | undefined;
}

export type Published = Literal | ValueObject | Reference | OrderedList | Item;

/** One value, or a list that is not empty. Undefined is nothing to publish. */
export type Values = Published | Published[] | undefined;

export function pathTo({ field, position }: Item): Path {
  return [field?.name, position].filter((step) => step !== undefined);
}
