import { describe } from '../base/describe.js';
import { IssueLog } from '../base/issue-log.js';
import { isEmpty, isNullish, isRecord } from '../base/objects.js';
import { keptIdOf } from '../model/identity.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { formattedValue } from '../orm/field-value.js';
import { printsItself } from '../values/digits.js';

const MISSING_KEY = /\b(?:undefined|null)\b/;

/** An entity's id: from its `@ItemId` field, else its class's `id` function, else the record it was built from. */
export function idOf(entity: object, model: Model, log: IssueLog): string | undefined {
  const own = model.idField && asId(formattedValue(entity, model.idField), log);
  return own ?? computedId(entity, model, log) ?? asId(keptIdOf(entity, model), log);
}

/** The id of a relation of which an ORM has loaded nothing but the key, if the key is enough to compute it. */
export function idFromKey(key: unknown, field: Field): string | undefined {
  if (field.classes.length !== 1) return undefined;
  const model = modelOf(field.classes[0]!);
  return idOfPartial(
    Object.create(model.target.prototype as object, { id: { value: key } }) as object,
    model,
  );
}

/** The user's id function may rightly fail on an entity whose columns are not loaded. */
export function idOfPartial(entity: object, model: Model): string | undefined {
  try {
    return idOf(entity, model, new IssueLog());
  } catch {
    return undefined;
  }
}

export function asId(value: unknown, log: IssueLog): string | undefined {
  if (isEmpty(value)) return undefined;
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it has its own, as a URL or an ObjectId does
  if (printsItself(value)) return value.toString();
  return log.fail('unpublishable', `Expected an id, but got ${describe(value)}.`);
}

/** `/books/${book.id}` for unsaved books would give them all one id, and so merge them. */
function computedId(entity: object, model: Model, log: IssueLog): string | undefined {
  const id = asId(model.computeId?.(entity), log);
  const word = id === undefined ? undefined : MISSING_KEY.exec(id)?.[0];
  return word !== undefined && readsMissingValue(entity, model, word) ? undefined : id;
}

/** Runs the id function once more, watched, to tell a missing key from a slug such as `null-island`. */
function readsMissingValue(entity: object, { computeId }: Model, word: string): boolean {
  let isMissing = false;
  const watch = (value: unknown): unknown => {
    if (isNullish(value)) isMissing ||= String(value) === word;
    return isRecord(value) ? new Proxy({}, { get: (_, key) => watch(Reflect.get(value, key)) }) : value;
  };
  try {
    computeId?.(watch(entity) as object);
  } catch {
    // Private fields cannot be watched, so the word has to speak for itself.
    return true;
  }
  return isMissing;
}
