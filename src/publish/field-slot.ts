import type { Class } from '../base/objects.js';
import type { Field } from '../model/model.js';
import { formattedValue } from '../orm/field-value.js';
import type { DataType } from '../values/data-type.js';

/** How one field is read, and whether its values are scalars, nodes or references. */
export interface FieldSlot {
  readonly kind: 'field';
  readonly field: Field;
  /** The source's key, where its value needs no more than to be `opened`. */
  readonly key: string | undefined;
  readonly read: (source: object) => unknown;
  /** `'any'` is one value or a list, whichever is read. */
  readonly count: 'one' | 'many' | 'any';
  /** The data types of its scalars, or `'any'` where the user's function makes them. */
  readonly scalars: readonly DataType[] | 'any';
  /** The classes of its nodes, or `'any'` where it names none and takes whatever has a type. */
  readonly nodes: readonly Class[] | 'any';
  /** Which values become references: entities too, or scalars, or only the keys of what is not loaded. */
  readonly references: 'all' | 'scalars' | 'keys';
}

export function fieldSlot(field: Field, read = (source: object) => formattedValue(source, field)): FieldSlot {
  const { classes, format } = field;
  const references = field.reference ? 'all' : field.reverse ? 'scalars' : 'keys';
  const nodes = classes.length === 0 && (field.untyped || format) ? 'any' : classes;
  const isPlain = references === 'keys' && nodes.length === 0;
  return Object.freeze({
    kind: 'field',
    field,
    key: isPlain ? field.name : undefined,
    read,
    count: format && field.count === 'one' ? 'any' : field.count,
    scalars: format ? 'any' : field.dataTypes,
    nodes,
    references,
  });
}

/** A test for the values of a slot's `key` that are published just as they are, if it has such. */
export function publishedAsItIs({ key, field, count }: FieldSlot): ((value: unknown) => boolean) | undefined {
  const [type] = field.dataTypes;
  if (key === undefined || count !== 'one' || !type) return undefined;
  if (type.write || type.kind === 'url' || type.kind === 'boolean') return undefined;
  const { is } = type;
  return (value) => value !== '' && is(value);
}
