/** Where in a record of a given shape each field finds its value. */
import { isBlankId } from '../../base/iri.js';
import type { Path } from '../../base/issue.js';
import { oneOrList, type AnyRecord } from '../../base/objects.js';
import type { Field, Model } from '../../model/model.js';
import { storageKeyOf } from '../../model/open.js';
import { Mismatch } from '../../values/data-type.js';
import { toIri } from '../../vocabulary/terms.js';
import type { Hydration } from '../hydration.js';
import { joinOf, nestedRecord } from '../joins/joins.js';
import { follow, type AtFork, type Spellings } from './record-path.js';
import type { Shape } from './shapes.js';
import { keysSpelled, withoutSpelling } from './spelling.js';

const refuseFork: AtFork = (cause) => new Mismatch(cause);

export interface Source {
  /** The keys that it uses up. */
  readonly keys: readonly string[];
  /** For issues. */
  readonly path: Readonly<Path>;
  /** Absent where the value is simply that of the one key. */
  readonly pick?: (record: AnyRecord, run: Hydration) => unknown;
}

/** `from`, else the field's name, else that name in another spelling, else its property. */
export function recordSource(field: Field, model: Model, shape: Shape): Source | undefined {
  const others = model.fields.filter((other) => other !== field);
  const free = shape.filter((key) => !others.some(({ from, name }) => key === (from ?? name)));
  return (
    joinSource(field, model, shape) ??
    (field.from === undefined ? undefined : fromSource(field, field.from, shape)) ??
    keySource(field.name, field.from === undefined ? shape : free) ??
    spelledSource(field.name, free) ??
    propertySource(field, model, unclaimed(shape, others))
  );
}

/** A column that belongs to another field, least of all a private one, is not taken for a property. */
function unclaimed(shape: Shape, others: readonly Field[]): Shape {
  const names = others.flatMap(({ from, name, role }) => [
    from ?? name,
    ...(role === 'unpublished' ? [name] : []),
  ]);
  const claimed = new Set(names.map(withoutSpelling));
  return shape.filter((key) => !claimed.has(withoutSpelling(key)));
}

export function propertySource(
  field: Field,
  model: Model,
  shape: Shape,
  atFork = refuseFork,
): Source | undefined {
  if (field.role === 'id')
    return shape.includes('@id') ? { keys: ['@id'], path: ['@id'], pick: publicId } : undefined;
  if (field.role !== 'property') return undefined;
  const steps = field.path.map((term) => spellingsOf(term, model));
  if (field.reverse) return pathSource(field, [['@reverse'], ...steps], shape, atFork);
  return pathSource(field, steps, shape, atFork) ?? spelledSource(field.path.join('.'), shape);
}

function fromSource(field: Field, from: string, shape: Shape): Source | undefined {
  const steps = from.split('.').map((key) => [key]);
  return keySource(from, shape) ?? pathSource(field, steps, shape) ?? spelledSource(from, shape);
}

function keySource(key: string, shape: Shape): Source | undefined {
  return shape.includes(key) ? { keys: [key], path: [key] } : undefined;
}

/** Keys that differ only in spelling all count, so that a disagreement among them shows. */
function spelledSource(name: string, shape: Shape): Source | undefined {
  const keys = keysSpelled(name, shape);
  if (keys.length === 0) return undefined;
  const pick = (record: AnyRecord): unknown => oneOrList([...new Set(keys.map((key) => record[key]))]);
  return { keys, path: [keys[0]!], ...(keys.length > 1 && { pick }) };
}

function pathSource(
  { count }: Field,
  [first = [], ...rest]: readonly Spellings[],
  shape: Shape,
  atFork = refuseFork,
): Source | undefined {
  const key = first.find((spelling) => shape.includes(spelling));
  if (key === undefined) return undefined;
  const path = [key, ...rest.map((spellings) => spellings[0]!)];
  return {
    keys: [key],
    path,
    ...(rest.length > 0 && {
      pick: (record, run) => follow(record[key], rest, count === 'many' ? 'gather' : atFork, run),
    }),
  };
}

function joinSource(field: Field, model: Model, shape: Shape): Source | undefined {
  const join = joinOf(field, model.fields, shape);
  if (!join) return undefined;
  const hasOwnKey = shape.includes(field.name);
  const pick = (record: AnyRecord): unknown => {
    const own = hasOwnKey ? record[field.name] : undefined;
    if (typeof own === 'object' && own !== null) return own;
    return nestedRecord(record, join) ?? (field.count === 'many' ? [] : null);
  };
  return { keys: [field.name, ...join.columns.map(([key]) => key)], path: [field.name], pick };
}

function spellingsOf(term: string, { vocabulary }: Model): Spellings {
  const local =
    vocabulary !== undefined && term.startsWith(vocabulary) ? [term.slice(vocabulary.length)] : [];
  return [...new Set([term, storageKeyOf(term), toIri(term), ...local])];
}

/** A blank id means nothing outside its document. */
function publicId({ '@id': id }: AnyRecord): unknown {
  return typeof id === 'string' && isBlankId(id) ? undefined : id;
}
