import { IssueLog } from '../base/issue-log.js';
import { limitOf } from '../base/limits.js';
import type { AnyRecord } from '../base/objects.js';
import type { Field, Model } from '../model/model.js';
import type { UnknownKeys } from '../model/options.js';
import { convertScalar, typeOfValue, type Converted } from '../values/convert.js';
import { Mismatch, type DataType, type Locale } from '../values/data-type.js';
import { localeOf } from '../values/locale.js';
import { text } from '../values/text.js';
import { describedNodes } from './records/references.js';

export interface HydrateOptions {
  /** `false` turns conversion off: each value must already have its field's type. */
  coerce?: boolean;
  /** Overrides the `unknownKeys` option of every class. */
  unknownKeys?: UnknownKeys;
  /** The language tag by which numbers and dates in text are read: `1.249,50`, `25.01.2022`. */
  locale?: string;
  /** As in class-transformer: fills the fields whose `@Expose` names one of these groups. */
  groups?: readonly string[];
  /** How deep records may nest. Default: 200. */
  maxDepth?: number;
}

/** Up to here a scan beats a Map, and most records have fewer objects. */
const SCANNED = 24;

interface Built {
  readonly record: object;
  readonly model: Model;
  readonly entity: object;
  readonly previous: Built | undefined;
}

/** The state of hydrating one input. */
export class Hydration extends IssueLog {
  readonly coerce: boolean;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly maxDepth: number;
  readonly locale: Locale | undefined;
  depth = 0;
  /** Entities by their record's `@id`, for the references that follow. */
  byId: Map<string, object> | undefined;
  /** The whole input, where a reference may find a record that comes later. */
  input: unknown;
  private described: Map<unknown, AnyRecord> | undefined;
  private built = 0;
  private early: Built | undefined;
  private late: Map<object, Built> | undefined;

  constructor(options: HydrateOptions | undefined) {
    super();
    this.coerce = options?.coerce ?? true;
    this.unknownKeys = options?.unknownKeys;
    this.maxDepth = limitOf('maxDepth', options);
    const locale = options?.locale === undefined ? undefined : localeOf(options.locale);
    this.locale =
      locale instanceof Mismatch
        ? this.fail('invalid-option', `The locale cannot be used: ${locale.reason}.`)
        : locale;
  }

  /** Converts a scalar, with a warning where its reading is doubtful. */
  converted(types: readonly DataType[], raw: unknown, fallback?: unknown): Converted | Mismatch {
    const result = convertScalar(types, raw, fallback, this.locale);
    if (!(result instanceof Mismatch) && result.warning)
      this.warn(result.warning.code, result.warning.message);
    return result;
  }

  /** The type that a value already has. Under a locale, `"1.000"` is no decimal until it has been read. */
  settledType(types: readonly DataType[], raw: unknown): DataType | undefined {
    const type = typeOfValue(types, raw);
    return this.locale && this.coerce && type && holdsNumerals(type) && !types.includes(text)
      ? undefined
      : type;
  }

  /** For a caller with its own way to read a node in which a field looks for its property. */
  nodeValue?(node: AnyRecord, key: string, reader: Field): unknown;

  /** Carries over a key that no field takes. */
  copy(record: AnyRecord, key: string, entity: AnyRecord): void {
    entity[key] = record[key];
  }

  /** What a reference stands for: an entity built earlier, a record elsewhere in the input, or nothing. */
  referent(id: unknown): object | undefined {
    return this.byId?.get(id as string) ?? (this.described ??= describedNodes(this.input)).get(id);
  }

  /** One record gives one entity, which keeps the input's cycles and shared objects. */
  recall(record: object, model: Model): object | undefined {
    return search(this.early, record, model) ?? search(this.late?.get(record), record, model);
  }

  remember(record: object, model: Model, entity: object): void {
    if (this.built++ < SCANNED) this.early = { record, model, entity, previous: this.early };
    else (this.late ??= new Map()).set(record, { record, model, entity, previous: this.late.get(record) });
  }
}

function search(last: Built | undefined, record: object, model: Model): object | undefined {
  for (let built = last; built; built = built.previous) {
    if (built.record === record && built.model === model) return built.entity;
  }
  return undefined;
}

export function holdsNumerals(type: DataType): boolean {
  return type.kind === 'number' && type.is('1');
}
