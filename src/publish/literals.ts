import type { Field } from '../model/model.js';
import { openField } from '../model/open.js';
import { booleanTerm } from '../values/boolean.js';
import { NATIVE_TYPES } from '../values/catalogue.js';
import { convertScalar, typeOfValue, type Converted } from '../values/convert.js';
import { Mismatch, type DataType, type LiteralKind, type Scalar } from '../values/data-type.js';
import { resolveUrl } from '../values/url.js';

export interface LiteralOptions {
  /** Relative URLs and ids are resolved against this. */
  baseUrl?: string | URL;
  /** `'schema'` writes booleans as `https://schema.org/True` and `False`. Default: `'json'`. */
  booleans?: 'json' | 'schema';
}

/** A scalar with its meaning, for markup, which carries a date in another attribute than a URL. */
export class Literal {
  constructor(
    readonly value: Scalar,
    readonly kind: LiteralKind,
  ) {}
}

/** Writes scalars in their published form. */
export class LiteralWriter {
  private readonly base: string | undefined;
  private readonly booleanTerms: boolean;

  constructor(
    { baseUrl, booleans = 'json' }: LiteralOptions,
    readonly keepKinds: boolean,
  ) {
    this.base = baseUrl?.toString();
    this.booleanTerms = booleans === 'schema';
    if (this.base !== undefined && !URL.canParse(this.base)) {
      throw new TypeError(`baseUrl must be an absolute URL, not "${this.base}".`);
    }
    if (booleans !== 'json' && !this.booleanTerms) {
      throw new TypeError(`booleans must be "json" or "schema", not "${booleans}".`);
    }
  }

  resolve(address: string): string {
    return resolveUrl(address, this.base);
  }

  write(type: DataType, value: unknown): Scalar | Literal | undefined {
    let scalar = type.write ? type.write(value) : (value as Scalar);
    let { kind } = type;
    if (kind === 'url') scalar = this.resolve(scalar as string);
    else if (kind === 'boolean' && this.booleanTerms)
      [scalar, kind] = [booleanTerm(value as boolean), 'enumeration'];
    return this.keepKinds && scalar !== undefined ? new Literal(scalar, kind) : scalar;
  }
}

/** A test for the values of a field that `LiteralWriter` would leave as they are, if its type has such. */
export function publishedAsItIs({
  dataTypes,
  count,
  reference,
}: Field): ((value: unknown) => boolean) | undefined {
  const [type] = dataTypes;
  if (!type || type.write || type.kind === 'url' || type.kind === 'boolean' || count !== 'one' || reference)
    return undefined;
  const { is } = type;
  return (value) => value !== '' && is(value);
}

/**
 * Finds the data type for a value that is none of its field's. ORMs hand over what drivers give them,
 * so it is converted as hydration would. What `format` made, or a page said, is taken at its word.
 */
export function fitScalar(field: Field, value: unknown): Converted | Mismatch {
  const isTrusted = field.format !== undefined || field.count === 'any';
  const types = field.format ? openField(field.path.at(-1) ?? '').dataTypes : field.dataTypes;
  if (!isTrusted) return convertScalar(types, value, field.fallback);

  const exact = typeOfValue(types, value);
  if (exact) return { type: exact, value };
  const converted = convertScalar(types, value);
  const native = typeOfValue(NATIVE_TYPES, value);
  const improves =
    !(converted instanceof Mismatch) &&
    (value instanceof Date || (field.format && converted.type.kind === 'enumeration'));
  return native && !improves ? { type: native, value } : converted;
}
