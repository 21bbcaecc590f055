/** Sequelize keeps what a query computed among its values, with no accessor for it. */
import { isPlain, type AnyRecord } from '../base/objects.js';
import { keysSpelled } from '../base/spelling.js';
import { consultedNames, consulting, keepColumns } from '../model/consulted.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Field } from '../model/model.js';

export function computedAttribute(
  entity: object,
  { name, from = name }: Pick<Field, 'name'> & Partial<Field>,
): unknown {
  const { dataValues } = entity as AnyRecord;
  if (!isPlain(dataValues) || name in Object.getPrototypeOf(entity)) return undefined;
  const keys = Object.keys(dataValues);
  const key = keysSpelled(from, keys)[0] ?? keysSpelled(name, keys)[0];
  return key === undefined ? undefined : dataValues[key];
}

/** Calls one of the class's functions, which sees such attributes as it would in a row. */
export const consult: typeof consulting = (entity, call, locals) => {
  if ('dataValues' in entity) keepComputed(entity);
  return consulting(entity, call, locals);
};

function keepComputed(entity: AnyRecord): void {
  const model = modelOfInstance(entity);
  if (!model) return;
  // A foreign key is no value of its relation.
  const fields = model.fields.filter(({ classes }) => classes.length === 0);
  const columns = [...fields, ...consultedNames(model).map((name) => ({ name }))].flatMap((member) => {
    const value = computedAttribute(entity, member);
    return value === undefined || entity[member.name] !== undefined
      ? []
      : [[member.name, [value, undefined]] as const];
  });
  if (columns.length > 0) keepColumns(entity, new Map(columns));
}
