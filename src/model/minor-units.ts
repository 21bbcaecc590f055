import { isEmpty, toList, type AnyRecord } from '../base/objects.js';
import { Mismatch } from '../values/data-type.js';
import { currencyDigits } from '../values/minor-units.js';
import { consulting } from './consulted.js';
import { modelOfInstance } from './model-of.js';
import type { Field } from './model.js';
import { NO_LOCALS } from './options.js';

/** How many digits of a field's value are the minor unit. `position` picks from a list of currencies. */
export function minorDigits(
  entity: object,
  { minorUnits }: Field,
  position: number,
  locals = NO_LOCALS,
): number | Mismatch {
  if (typeof minorUnits === 'number') return minorUnits;
  const held = Object.hasOwn(entity, minorUnits!)
    ? (entity as AnyRecord)[minorUnits!]
    : consulting(entity, (owner) => (owner as AnyRecord)[minorUnits!], locals);
  const code: unknown = Array.isArray(held) ? held[position] : held;
  if (isEmpty(code)) return new Mismatch(`${minorUnits} names no currency, so its digits are not known`);
  const digits = currencyDigits(code);
  if (!(digits instanceof Mismatch)) return digits;
  // The field may hold the application's own value, which its `map` or `format` makes a code.
  const { dataTypes: [type] = [], format } =
    modelOfInstance(entity)?.fields.find(({ name }) => name === minorUnits) ?? {};
  if (format) return currencyDigits(toList(format(held, entity, locals))[Array.isArray(held) ? position : 0]);
  return type?.kind === 'enumeration' && type.is(code) ? currencyDigits(type.write?.(code)) : digits;
}
