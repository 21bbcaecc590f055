/** A source is an object that describes a node: an entity, or a JSON-LD node that the user wrote out. */
import { describe } from '../base/describe.js';
import { isPlain, isRecord, type AnyRecord } from '../base/objects.js';
import { modelOfInstance, nameOfClasses, withGroups } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { isWrittenNode } from '../model/open.js';
import { asId, idOf } from './entity-id.js';
import { openPlan } from './open-plan.js';
import type { NodePlan } from './plan.js';
import type { Publication, PublishOptions } from './publication.js';
import type { Item } from './published.js';
import { typedPlan } from './typed-plan.js';

/** The item for what was given for publishing: with `as` a row, and otherwise a source. */
export function inputItem(input: unknown, run: Publication, adviceForRows?: string): Item | undefined {
  const { as } = run.options;
  if (!as) return rootItem(input, run, adviceForRows);
  const entity = run.adopted.root(input, as);
  return entity && rootItem(entity, run);
}

/** What messages call the input. */
export function nameOfInput(input: unknown, { as }: PublishOptions): string {
  if (as) return nameOfClasses(as);
  return (typeof input === 'object' && input !== null && modelOfInstance(input)?.name) || 'this value';
}

export function rootItem(
  source: unknown,
  run: Publication,
  adviceForRows = 'For a plain row, name its class in the `as` option.',
): Item | undefined {
  const model = typeof source === 'object' && source !== null ? modelOfInstance(source) : undefined;
  if (model || isWrittenNode(source)) return itemOf(source as object, model, run);
  if (isPlain(source) && 'entityLd' in source)
    return run.refuse('Expected an entity, but got a snapshot. For that, import from "entity-ld/client".');
  const fix = isPlain(source)
    ? adviceForRows
    : 'Its class needs @SchemaType, or name another in the `as` option.';
  return run.refuse(`Expected an entity, but got ${describe(source)}.${isRecord(source) ? ` ${fix}` : ''}`);
}

export function itemOf(source: object, own: Model | undefined, run: Publication): Item {
  const model = own && withGroups(own, run.groups);
  if (model?.notice) run.warn('no-fields', `${model.name} publishes nothing. ${model.notice}`);
  const id = model ? idOf(source, model, run) : asId((source as AnyRecord)['@id'], run);
  const declared = model && typedPlan(source, model, run);
  const plan = declared && !model.open ? declared : openPlan(source, model, declared);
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

export function dottedItem(source: object, plan: NodePlan, id?: string): Item {
  return { form: 'dotted', source, model: undefined, plan, id, field: undefined, position: undefined };
}
