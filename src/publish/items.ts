/** A source is an object that describes a node: an entity, or a JSON-LD node that the user wrote out. */
import { describe } from '../base/describe.js';
import { isPlain, isRecord, memoize, type AnyRecord } from '../base/objects.js';
import { memoizeLists } from '../base/recent.js';
import { typesOf } from '../model/identity.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { isWrittenNode } from '../model/open.js';
import { asId, idOf } from './entity-id.js';
import { openPlan } from './open-plan.js';
import { planOf, type NodePlan } from './plan.js';
import type { Publication } from './publication.js';
import type { Item } from './published.js';

/** The item for an object that was given for publishing. */
export function rootItem(
  source: unknown,
  run: Publication,
  adviceForRows = 'For a plain row, name its class in the `as` option.',
): Item | undefined {
  const model = typeof source === 'object' && source !== null ? modelOfInstance(source) : undefined;
  if (model || isWrittenNode(source)) return itemOf(source as object, model, run);
  const fix = isPlain(source) ? adviceForRows : 'Its class needs @SchemaType.';
  return run.refuse(`Expected an entity, but got ${describe(source)}.${isRecord(source) ? ` ${fix}` : ''}`);
}

export function itemOf(source: object, model: Model | undefined, run: Publication): Item {
  const id = model ? idOf(source, model, run) : asId((source as AnyRecord)['@id'], run);
  const plan = model && !model.open ? entityPlan(source, model) : openPlan(source, model);
  return {
    form: 'entity',
    source,
    model,
    plan,
    id: id && run.resolve(id),
    field: undefined,
    position: undefined,
  };
}

export function dottedItem(source: object, plan: NodePlan): Item {
  return {
    form: 'dotted',
    source,
    model: undefined,
    plan,
    id: undefined,
    field: undefined,
    position: undefined,
  };
}

/** An entity that was built from a record of a subtype is published as that. */
function entityPlan(entity: object, model: Model): NodePlan {
  const types = typesOf(entity, model);
  return types === model.types ? planOf(model) : retyped(planOf(model))(types);
}

const retyped = memoize((plan: NodePlan) =>
  memoizeLists((types: readonly string[]): NodePlan => Object.freeze({ ...plan, types: [...types] })),
);
