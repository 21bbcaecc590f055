/** Sequelize keeps what a query computed among its values, with no accessor for it. */
import { isPlain, type AnyRecord } from '../base/objects.js';
import { keysSpelled } from '../base/spelling.js';
import { consulting, keepColumns } from '../model/consulted.js';
import { heldColumn } from '../model/lending.js';
import { modelOfInstance } from '../model/model-of.js';
import { consultedNames, guardedColumns, hasOpaqueGuard } from '../model/names-read.js';

interface Named {
  readonly name: string;
  readonly from?: string | undefined;
}

/** The method tells a model from an entity that a model's keys were copied to, private values and all. */
export function valuesOf(entity: object): AnyRecord | undefined {
  const { dataValues, getDataValue } = entity as AnyRecord;
  return typeof getDataValue === 'function' && isPlain(dataValues) ? dataValues : undefined;
}

export function computedKeys(entity: object): string[] {
  return Object.keys(valuesOf(entity) ?? {}).filter((key) => !(key in entity));
}

export function computedAttribute(entity: object, { name, from = name }: Named): unknown {
  const values = valuesOf(entity);
  if (!values || name in Object.getPrototypeOf(entity)) return undefined;
  const keys = Object.keys(values);
  const key = keysSpelled(from, keys)[0] ?? keysSpelled(name, keys)[0];
  return key === undefined ? undefined : values[key];
}

/** Calls one of the class's functions, which sees such attributes as it would in a row. */
export const consult: typeof consulting = (entity, call, locals) => {
  if (valuesOf(entity)) keepComputed(entity as AnyRecord);
  return consulting(entity, call, locals);
};

function keepComputed(entity: AnyRecord): void {
  const model = modelOfInstance(entity);
  if (!model) return;
  // A foreign key is no value of its relation.
  const fields = model.fields.filter(({ classes }) => classes.length === 0);
  const guessed = hasOpaqueGuard(model) ? guardedColumns(model, computedKeys(entity)) : [];
  const others = [...new Set([...consultedNames(model), ...guessed])].map((name) => ({ name, from: name }));
  const columns = [...fields, ...others].flatMap(({ name, from }) => {
    const value = computedAttribute(entity, { name, from });
    return value === undefined || entity[name] !== undefined ? [] : heldColumn(name, value, undefined);
  });
  if (columns.length > 0) keepColumns(entity, columns);
}
