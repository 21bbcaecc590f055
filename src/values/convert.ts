import { MISMATCH, Mismatch, type DataType } from './data-type.js';

export interface Converted {
  readonly type: DataType;
  readonly value: unknown;
}

/**
 * Converts a value that is none of the ranked types yet. Text is the last resort.
 * Where types of different kinds fit, as with "1" for a number or a boolean, only `fallback` decides.
 */
export function convertScalar(
  types: readonly DataType[],
  raw: unknown,
  fallback?: unknown,
): Converted | Mismatch {
  let mismatch = MISMATCH;
  let best: Converted | undefined;
  for (const type of types) {
    if (best && (type.kind === 'text' || type.kind === 'url')) continue;
    const value = type.read(raw);
    if (value instanceof Mismatch) {
      if (mismatch.reason === undefined) mismatch = value;
    } else if (value === null || type === fallback) {
      return { type, value };
    } else if (best?.type.kind === type.kind) {
      // Text keeps its offset and its digits as text, which a Date or a bigint would not.
      if (typeof raw === 'string' && typeof value === 'string' && typeof best.value !== 'string')
        best = { type, value };
    } else if (best) {
      return new Mismatch(`it fits ${best.type.name} and ${type.name} equally; name one as the \`fallback\``);
    } else {
      best = { type, value };
    }
  }
  return best ?? mismatch;
}

/** The first of the ranked types that the value already is. */
export function typeOfValue(types: readonly DataType[], value: unknown): DataType | undefined {
  // The model's lists are frozen, and engines iterate those slowly.
  for (let index = 0; index < types.length; index++) if (types[index]!.is(value)) return types[index];
  return undefined;
}
