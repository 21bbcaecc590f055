import { memoize, rawOf, sharedAcrossCopies, toList, type AnyRecord, type Class } from '../base/objects.js';
import type { Model } from './model.js';

/** What a record said about itself that the class has no field for. */
export interface Identity {
  readonly types?: readonly string[];
  readonly id?: string;
}

/** Kept beside the entities, since decorating a class must add no keys to its instances. */
const identities = sharedAcrossCopies('identities.1', () => new WeakMap<object, Identity>());

/** Whether any instance of a class has an identity. For most classes none has, and nothing needs to be looked up. */
export const identityMarkOf = sharedAcrossCopies('identity-marks.1', () =>
  memoize<Class, { isUsed: boolean }>(() => ({ isUsed: false })),
);

export function keepIdentity(entity: object, model: Model, { types, id }: Identity): void {
  identityMarkOf(model.target).isUsed = true;
  const keys = entity as AnyRecord;
  if (id !== undefined && model.idField?.hydrated) keys[model.idField.name] ??= id;
  else if (id !== undefined && model.open) keys['@id'] = id;
  else if (id !== undefined) identities.set(entity, { ...identities.get(entity), id });

  if (types && model.open) keys['@type'] = [...types];
  else if (types) identities.set(entity, { ...identities.get(entity), types });
}

/** The entity's exact types: its class's, unless it was built from a record of a subtype. */
export function typesOf(entity: object, model: Model): readonly string[] {
  if (!model.open) return identityOf(entity)?.types ?? model.types;
  return toList(((entity as AnyRecord)['@type'] as string[] | undefined) ?? model.types);
}

/** The id that the entity was given, as opposed to one that its class computes. */
export function keptIdOf(entity: object, model: Model): string | undefined {
  return model.open ? ((entity as AnyRecord)['@id'] as string | undefined) : identityOf(entity)?.id;
}

export function hasIdentity(entity: object): boolean {
  return identityOf(entity) !== undefined;
}

function identityOf(entity: object): Identity | undefined {
  return identities.get(rawOf(entity));
}
