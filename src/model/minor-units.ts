import { isEmpty, type AnyRecord } from '../base/objects.js';
import { Mismatch } from '../values/data-type.js';
import { currencyDigits } from '../values/minor-units.js';
import { modelOfInstance } from './model-of.js';
import type { Field } from './model.js';

/** How many digits of a field's value are the minor unit. `position` picks from a list of currencies. */
export function minorDigits(entity: object, { minorUnits }: Field, position: number): number | Mismatch {
  if (typeof minorUnits === 'number') return minorUnits;
  const held = (entity as AnyRecord)[minorUnits!];
  const code: unknown = Array.isArray(held) ? held[position] : held;
  if (isEmpty(code)) return new Mismatch(`${minorUnits} names no currency, so its digits are not known`);
  const digits = currencyDigits(code);
  if (!(digits instanceof Mismatch)) return digits;
  // The field may hold the application's own value, which its `map` makes a code.
  const [type] = modelOfInstance(entity)?.fields.find(({ name }) => name === minorUnits)?.dataTypes ?? [];
  return type?.kind === 'enumeration' && type.is(code) ? currencyDigits(type.write?.(code)) : digits;
}
