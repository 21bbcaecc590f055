import { IssueLog } from '../base/issue-log.js';
import { limitOf } from '../base/limits.js';
import type { AnyRecord } from '../base/objects.js';
import type { Model } from '../model/model.js';
import type { UnknownKeys } from '../model/options.js';
import { describedNodes } from './records/references.js';

export interface HydrateOptions {
  /** `false` turns conversion off: each value must already have its field's type. */
  coerce?: boolean;
  /** Overrides the `unknownKeys` option of every class. */
  unknownKeys?: UnknownKeys;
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
