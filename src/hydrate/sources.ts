/** Where in a record of a given shape each field finds its value. */
import type { Path } from '../model/issue.js';
import type { Field, Model } from '../model/model.js';
import { isRecord, toList, type AnyRecord } from '../model/objects.js';
import { storageKeyOf } from '../model/open.js';
import { Mismatch } from '../values/data-type.js';
import { supersededIn } from '../vocabulary/lookup.js';
import { isBlankId, toIri } from '../vocabulary/terms.js';
import { parseJsonColumn } from './column-text.js';
import { nestedRecord, prefixedColumns } from './prefixed-columns.js';

export interface Source {
  /** The keys that it uses up. */
  readonly keys: readonly string[];
  /** For issues. */
  readonly path: Readonly<Path>;
  /** Absent where the value is simply that of the one key. */
  readonly pick?: (record: AnyRecord) => unknown;
}

/** `from`, else the field's name, else that name in another spelling, else its property. */
export function recordSource(field: Field, model: Model, shape: readonly string[]): Source | undefined {
  const claimed = new Set(
    model.fields.flatMap((other) => (other === field ? [] : (other.from ?? other.name))),
  );
  const free = shape.filter((key) => !claimed.has(key));
  return (
    joinSource(field, model, shape) ??
    (field.from === undefined ? undefined : fromSource(field.from, shape)) ??
    keySource(field.name, field.from === undefined ? shape : free) ??
    spelledSource(field.name, free) ??
    propertySource(field, model, field.path.length > 1 ? shape : free)
  );
}

/** Pages know nothing of the user's field names and columns. They use the property, or one that it superseded. */
export function pageSource(field: Field, model: Model, shape: readonly string[]): Source | undefined {
  const older = supersededIn(field.path[0] ?? '').map((term) => ({
    ...field,
    path: [term, ...field.path.slice(1)],
  }));
  return [field, ...older].map((named) => propertySource(named, model, shape)).find((source) => source);
}

function propertySource(field: Field, model: Model, shape: readonly string[]): Source | undefined {
  if (field.role === 'id')
    return shape.includes('@id') ? { keys: ['@id'], path: ['@id'], pick: publicId } : undefined;
  if (field.role !== 'property') return undefined;
  const steps = [...(field.reverse ? ['@reverse'] : []), ...field.path].map((term) =>
    spellingsOf(term, model),
  );
  const direct = pathSource(steps, shape);
  return direct ?? (field.reverse ? undefined : spelledSource(field.path.join('.'), shape));
}

function fromSource(from: string, shape: readonly string[]): Source | undefined {
  return (
    keySource(from, shape) ??
    pathSource(
      from.split('.').map((key) => [key]),
      shape,
    ) ??
    spelledSource(from, shape)
  );
}

function keySource(key: string, shape: readonly string[]): Source | undefined {
  return shape.includes(key) ? { keys: [key], path: [key] } : undefined;
}

/** Keys that differ only in spelling all count, so that a disagreement among them shows. */
function spelledSource(name: string, shape: readonly string[]): Source | undefined {
  const wanted = withoutSpelling(name);
  const keys = shape.filter((key) => withoutSpelling(key) === wanted);
  if (keys.length === 0) return undefined;
  const pick = (record: AnyRecord): unknown => oneOrList([...new Set(keys.map((key) => record[key]))]);
  return { keys, path: [keys[0]!], ...(keys.length > 1 && { pick }) };
}

export function withoutSpelling(name: string): string {
  return name.replace(/[\s_.-]/g, '').toLowerCase();
}

/** Each step lists the keys that it may go by. */
function pathSource(
  [first = [], ...rest]: readonly (readonly string[])[],
  shape: readonly string[],
): Source | undefined {
  const key = first.find((spelling) => shape.includes(spelling));
  if (key === undefined) return undefined;
  const path = [key, ...rest.map((spellings) => spellings[0]!)];
  return {
    keys: [key],
    path,
    ...(rest.length > 0 && { pick: (record) => rest.reduce(stepInto, record[key]) }),
  };
}

function stepInto(value: unknown, spellings: readonly string[]): unknown {
  const container = typeof value === 'string' ? parseJsonColumn(value) : value;
  if (container === null) return null;
  if (container instanceof Mismatch) return container.reason === undefined ? undefined : container;
  if (Array.isArray(container) && !/^\d+$/.test(spellings[0]!)) {
    return oneOrList(
      container.flatMap((element) => (isRecord(element) ? toList(stepInto(element, spellings) ?? []) : [])),
    );
  }
  if (typeof container !== 'object') return undefined;
  const key = spellings.find((spelling) => spelling in container && !(spelling in Object.prototype));
  return key === undefined ? undefined : (container as AnyRecord)[key];
}

function joinSource(field: Field, model: Model, shape: readonly string[]): Source | undefined {
  const columns = prefixedColumns(field, model.fields, shape);
  if (columns.length === 0) return undefined;
  const hasOwnKey = shape.includes(field.name);
  const pick = (record: AnyRecord): unknown => {
    const own = hasOwnKey ? record[field.name] : undefined;
    if (typeof own === 'object' && own !== null) return own;
    return nestedRecord(record, columns) ?? (field.count === 'many' ? [] : null);
  };
  return { keys: [field.name, ...columns.map(([key]) => key)], path: [field.name], pick };
}

function spellingsOf(term: string, { vocabulary }: Model): string[] {
  if (term === '@reverse') return [term];
  const local =
    vocabulary !== undefined && term.startsWith(vocabulary) ? [term.slice(vocabulary.length)] : [];
  return [...new Set([term, storageKeyOf(term), toIri(term), ...local])];
}

/** A blank id means nothing outside its document. */
function publicId({ '@id': id }: AnyRecord): unknown {
  return typeof id === 'string' && isBlankId(id) ? undefined : id;
}

function oneOrList(values: readonly unknown[]): unknown {
  return values.length > 1 ? values : values[0];
}
