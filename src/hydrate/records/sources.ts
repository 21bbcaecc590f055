/** Where in a record of a given shape each field finds its value. */
import { isBlankId } from '../../base/iri.js';
import type { Path } from '../../base/issue.js';
import { isRecord, oneOrList, type AnyRecord } from '../../base/objects.js';
import { keysSpelled, withoutSpelling } from '../../base/spelling.js';
import type { Field, Model } from '../../model/model.js';
import { pathName } from '../../model/paths.js';
import { isBareKey } from '../../orm/keys.js';
import { Mismatch } from '../../values/data-type.js';
import type { Hydration } from '../hydration.js';
import { joinOf, nestedRecord } from '../joins/joins.js';
import { statedTypes } from '../unions/stated-types.js';
import { stepsOf } from './property-steps.js';
import { follow, type AtFork, type RecordStep } from './record-path.js';
import type { Shape } from './shapes.js';

const refuseFork: AtFork = (cause) => new Mismatch(cause);

export interface Source {
  /** The keys that it uses up. */
  readonly keys: readonly string[];
  /** For issues. */
  readonly path: Readonly<Path>;
  /** How it was found, where that was not by the field's own name. */
  readonly by?: 'property' | 'prefix' | 'type';
  /** Absent where the value is simply that of the one key. */
  readonly pick?: (record: AnyRecord, run: Hydration) => unknown;
}

/** `from`, else the field's name, else that name in another spelling, else its property. */
export function recordSource(field: Field, model: Model, shape: Shape): Source | undefined {
  const others = model.fields.filter((other) => other !== field);
  const free = shape.filter((key) => !others.some(({ from, name }) => key === (from ?? name)));
  return (
    joinSource(field, model, shape) ??
    (field.from === undefined
      ? undefined
      : includedFirst(field, fromSource(field, field.from, shape), free)) ??
    (field.onlyFrom
      ? undefined
      : (keySource(field.name, field.from === undefined ? shape : free) ??
        spelledSource(field.name, free))) ??
    (field.onlyFrom && !shape.includes('@type')
      ? undefined
      : propertySource(field, model, unclaimed(shape, others)))
  );
}

/** A row may hold both a foreign key and the relation that was included for it, as Prisma's do. */
function includedFirst(field: Field, source: Source | undefined, free: Shape): Source | undefined {
  const { name, classes, onlyFrom } = field;
  const key = source?.keys[0];
  if (
    key === undefined ||
    key === name ||
    source!.pick ||
    classes.length === 0 ||
    onlyFrom ||
    !free.includes(name)
  )
    return source;
  const pick = (record: AnyRecord): unknown =>
    isRecord(record[name]) && isBareKey(record[key], field) ? record[name] : record[key];
  return { keys: [key, name], path: [key], pick };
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
  if (field.role === 'type')
    return shape.includes('@type') ? { keys: [], path: ['@type'], by: 'type', pick: statedTypes } : undefined;
  const sources = field.places.map((place) => {
    const steps = stepsOf(place, model).map((step) => ({ ...step, reader: field }));
    if (field.reverse) return pathSource(field, [{ spellings: ['@reverse'] }, ...steps], shape, atFork);
    return pathSource(field, steps, shape, atFork) ?? spelledSource(pathName(place), shape);
  });
  const found = sources.filter((source) => source !== undefined);
  return found[0] && { ...found.reduce(orElse), by: 'property' };
}

/** A field with several places may have stood in only some. */
function orElse(first: Source, second: Source): Source {
  return {
    keys: [...first.keys, ...second.keys],
    path: first.path,
    pick: (record, run) => valueFrom(first, record, run) ?? valueFrom(second, record, run),
  };
}

export function valueFrom({ keys, pick }: Source, record: AnyRecord, run: Hydration): unknown {
  return pick ? pick(record, run) : record[keys[0]!];
}

function fromSource(field: Field, from: string, shape: Shape): Source | undefined {
  const steps = from.split('.').map((key) => ({ spellings: [key] }));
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
  steps: readonly RecordStep[],
  shape: Shape,
  atFork = refuseFork,
): Source | undefined {
  const [{ spellings, select }, ...rest] = steps as [RecordStep, ...RecordStep[]];
  const key = spellings.find((spelling) => shape.includes(spelling));
  if (key === undefined) return undefined;
  const path = [key, ...rest.map((step) => step.spellings[0]!)];
  const way = [{ spellings: [key], select }, ...rest];
  const fork = count === 'many' ? 'gather' : atFork;
  return {
    keys: [key],
    path,
    ...(rest.length > 0 && { pick: (record, run) => follow(record, way, fork, run) }),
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
  return { keys: [field.name, ...join.columns.map(([key]) => key)], path: [field.name], by: 'prefix', pick };
}

/** A blank id means nothing outside its document. */
function publicId({ '@id': id }: AnyRecord): unknown {
  return typeof id === 'string' && isBlankId(id) ? undefined : id;
}
