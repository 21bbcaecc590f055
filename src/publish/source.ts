/** A source is an object that describes a node: an entity, or a JSON-LD node that the user wrote out. */
import { describe } from '../base/describe.js';
import { isPlain, isRecord, toList, type AnyRecord } from '../base/objects.js';
import { typesOf } from '../model/identity.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { openKeysOf, termOfKey } from '../model/open.js';
import { toIri, toTerm } from '../vocabulary/terms.js';
import { asId, idOf } from './entity-id.js';
import { Refusal } from './publish-error.js';

export function isWrittenNode(value: unknown): value is AnyRecord {
  return isPlain(value) && ('@type' in value || '@id' in value);
}

/** The model of an object given for publishing. A written-out node has none. */
export function modelOfSource(
  source: unknown,
  adviceForRows = 'For a plain row, name its class in the `as` option.',
): Model | undefined {
  const model = typeof source === 'object' && source !== null ? modelOfInstance(source) : undefined;
  if (model || isWrittenNode(source)) return model;
  const fix = isPlain(source) ? adviceForRows : 'Its class needs @SchemaType.';
  throw new Refusal(`Expected an entity, but got ${describe(source)}.${isRecord(source) ? ` ${fix}` : ''}`);
}

export function sourceId(source: object, model: Model | undefined): string | undefined {
  return model ? idOf(source, model) : asId((source as AnyRecord)['@id']);
}

export function sourceTypes(source: object, model: Model | undefined): readonly string[] {
  return model
    ? typesOf(source, model)
    : toList((source as AnyRecord)['@type'] ?? [])
        .map(String)
        .map(toTerm);
}

/** The keys that hold a property without a field, each with its term. */
export function openProperties(source: object, model: Model | undefined): [key: string, term: string][] {
  const keys = model ? openKeysOf(source, model) : Object.keys(source).filter((key) => !key.startsWith('@'));
  return keys.map((key) => [key, termOfKey(key) ?? termOfKey(toIri(key))!]);
}
