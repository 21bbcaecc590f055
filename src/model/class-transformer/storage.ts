/** class-transformer does not export what its decorators record. This finds where they record it. */
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./class-transformer-cjs.d.ts" />
// Its @Type needs this, which a bundle without our decorators would otherwise lack.
import 'reflect-metadata';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';

export type TransformerStorage = typeof defaultMetadataStorage;

/** Each of the storage's tables, with a public decorator that writes to it. */
const WRITERS: Readonly<Record<string, () => PropertyDecorator>> = {
  _typeMetadatas: Type,
  _exposeMetadatas: Expose,
  _excludeMetadatas: Exclude,
  _transformMetadatas: () => Transform(() => undefined),
};

let storage: TransformerStorage | undefined;

/**
 * In Node, the deep import is the application's storage. A bundler may give the application another build
 * of class-transformer, whose storage has no path that every bundler would resolve.
 */
export function transformerStorage(): TransformerStorage {
  return (storage ??= isInUse(defaultMetadataStorage) ? defaultMetadataStorage : viewOfBundledStorage());
}

function isInUse(candidate: TransformerStorage): boolean {
  class Probe {}
  Exclude()(Probe.prototype, 'field');
  return candidate.findExcludeMetadata(Probe, 'field') !== undefined;
}

/** A storage of our own that shares the bundled one's tables. */
function viewOfBundledStorage(): TransformerStorage {
  const view = new (defaultMetadataStorage.constructor as new () => TransformerStorage)();
  const tables = Object.entries(WRITERS).map(
    ([name, decorator]) => [name, tableBehind(decorator())] as const,
  );
  if (tables.every(([, table]) => table) && isInUse(Object.assign(view, Object.fromEntries(tables))))
    return view;
  throw new Error(
    'entity-ld cannot read the decorators of the class-transformer in this bundle, and would ignore @Exclude. ' +
      'Have the bundler resolve "class-transformer" to "class-transformer/cjs/index.js".',
  );
}

/**
 * A decorator first asks its table whether it has the class, so `has` is watched for the length of that one
 * synchronous call. Where built-ins are frozen, nothing is found.
 */
function tableBehind(decorate: PropertyDecorator): unknown {
  class Probe {}
  const askedTables: unknown[] = [];
  const has = Reflect.get(Map.prototype, 'has');
  Reflect.set(Map.prototype, 'has', function (this: unknown, key: unknown): unknown {
    if (key === Probe) askedTables.push(this);
    return has.call(this, key);
  });
  try {
    decorate(Probe.prototype, 'field');
  } finally {
    Reflect.set(Map.prototype, 'has', has);
  }
  return askedTables.at(-1);
}
