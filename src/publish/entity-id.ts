import { describe } from '../base/describe.js';
import { isEmpty, isNullish, isRecord } from '../base/objects.js';
import { keptIdOf } from '../model/identity.js';
import { modelOf } from '../model/model-of.js';
import type { EntityFunction, Field, Model } from '../model/model.js';
import { NO_LOCALS, type Locals } from '../model/options.js';
import { consult } from '../orm/computed.js';
import { formattedValue } from '../orm/field-value.js';
import { entityWithKey } from '../orm/keys.js';
import { printsItself } from '../values/digits.js';
import { keyText } from '../values/key.js';
import { Publication } from './publication.js';

/** What a template prints for a key that is not there. */
const MISSING_KEY = /undefined|null|NaN/;
/** What a Buffer or a Uint8Array prints as. */
const RAW_BYTES = /[\p{Cc}\uFFFD]|\d,\d/u;
const SUSPICIOUS = new RegExp(`${MISSING_KEY.source}|${RAW_BYTES.source}`, 'u');

/** An entity's id: from its `@ItemId` field, else its class's `id` function, else the record it was built from. */
export function idOf(entity: object, model: Model, run: Publication): string | undefined {
  const { idField, computeId } = model;
  const own = idField?.selected
    ? asId(
        run.call(() => formattedValue(entity, idField, run.locals), entity),
        run,
      )
    : undefined;
  return own ?? (computeId && computedId(entity, computeId, run)) ?? asId(keptIdOf(entity, model), run);
}

/** The id of a relation of which an ORM has loaded nothing but the key, if the key is enough to compute it. */
export function idFromKey(key: unknown, field: Field, run: Publication): string | undefined {
  if (field.classes.length !== 1) return undefined;
  const model = modelOf(field.classes[0]!);
  const entity = entityWithKey(key, field, model);
  return entity && idOfPartial(entity, model, run);
}

/**
 * The user's id function may rightly fail on an entity whose columns are not loaded.
 * One that asks for such a column and does without, as `slug ?? id` does, may give another id than the entity has.
 */
export function idOfPartial(entity: object, model: Model, run: Publication): string | undefined {
  let lacking: string | undefined;
  const get = (owner: object, key: string | symbol, receiver: unknown): unknown => {
    const value: unknown = Reflect.get(owner, key, receiver);
    if (value === undefined && typeof key === 'string') lacking ??= key;
    return value;
  };
  const computeId: Model['computeId'] = (owner, locals) =>
    model.computeId?.(new Proxy(owner, { get }), locals);
  const id = idOf(entity, { ...model, computeId }, new Publication({ locals: run.locals, onIssue() {} }));
  if (id !== undefined && lacking !== undefined) {
    const cause = `The id ${describe(id)} was made without ${describe(lacking)}, which is not loaded`;
    run.warn('partial-id', `${cause}, so the ${model.name} itself may have another. Load the relation.`);
  }
  return id;
}

export function asId(value: unknown, run: Publication): string | undefined {
  if (isEmpty(value)) return undefined;
  if (typeof value === 'number' && !Number.isFinite(value))
    return run.warn('invalid-id', `${value} is no key, so the id is left out.`);
  const id = keyText(value) ?? (printsItself(value) ? value.toString() : undefined);
  return id ?? run.refuse(`Expected an id, but got ${describe(value)}.`);
}

/** `/books/${book.id}` would give one id to all unsaved books, and to all whose keys are bytes that are no text. */
export function computedId(entity: object, computeId: EntityFunction, run: Publication): string | undefined {
  const id = asId(run.call(computeId, entity), run);
  if (id === undefined || !SUSPICIOUS.test(id)) return id;
  let [hasGap, unexplained] = [false, missingKeysIn(id)];
  const watch = (value: unknown): unknown => {
    if (isNullish(value) || Number.isNaN(value)) hasGap ||= id.includes(String(value)) || id.includes('NaN');
    if (typeof value === 'string') unexplained -= missingKeysIn(value);
    if (value instanceof Uint8Array) return printingHex(value);
    return isRecord(value) && !('_bsontype' in value)
      ? new Proxy({}, { get: (_, key) => watch(Reflect.get(value, key)) })
      : value;
  };
  try {
    // Running it once more, watched, tells a missing key from a slug such as `null-island`.
    const watched = consult(
      entity,
      (owner, locals) =>
        computeId(watch(owner) as object, locals === NO_LOCALS ? locals : (watch(locals) as Locals)),
      run.locals,
    );
    return hasGap && unexplained > 0 ? undefined : asId(watched, run);
  } catch {
    // Private fields cannot be watched, so the word has to speak for itself.
    return id.split(/[^a-z]+/i).some((word) => MISSING_KEY.exec(word)?.[0] === word) ? undefined : id;
  }
}

function missingKeysIn(text: string): number {
  return text.split(MISSING_KEY).length - 1;
}

function printingHex(bytes: Uint8Array): Uint8Array {
  const print = bytes.toString.bind(bytes) as (encoding: string) => string;
  return Object.assign(bytes.subarray(), {
    toString: (encoding?: string) => (encoding ? print(encoding) : keyText(bytes)),
  });
}
