import { errorIssue, warningIssue, type Issue, type Path } from '../base/issue.js';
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

/** Where the input comes from: a record, a page that was read, or a row on its way to being published. */
export type Origin = 'record' | 'page' | 'publishing';

/** A row's other columns are never published, but the class's getters and its id function may read them. */
const UNKNOWN_KEYS = { page: 'ignore', publishing: 'copy' } as const;

/** Up to here a scan beats a Map, and most records have fewer objects. */
const SCANNED = 24;

interface Built {
  readonly record: object;
  readonly model: Model;
  readonly entity: object;
  readonly previous: Built | undefined;
}

/** The state of hydrating one input. */
export class Hydration {
  readonly issues: Issue[] = [];
  readonly coerce: boolean;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly maxDepth: number;
  readonly fromPage: boolean;
  readonly forPublishing: boolean;
  depth = 0;
  /** Entities by their record's `@id`, for the references that follow. */
  byId: Map<string, object> | undefined;
  /** The whole input, where a reference may find a record that comes later. */
  input: unknown;
  private described: Map<unknown, AnyRecord> | undefined;
  private built = 0;
  private early: Built | undefined;
  private late: Map<object, Built> | undefined;

  constructor(options: HydrateOptions | undefined, origin: Origin = 'record') {
    this.coerce = options?.coerce ?? true;
    this.unknownKeys = origin === 'record' ? options?.unknownKeys : UNKNOWN_KEYS[origin];
    this.maxDepth = limitOf('maxDepth', options);
    this.fromPage = origin === 'page';
    this.forPublishing = origin === 'publishing';
  }

  /** Notes an issue. Returns undefined, which leaves the field as it is. */
  fail(code: string, message: string, path?: Path): undefined {
    this.issues.push(errorIssue(code, message, path));
  }

  warn(code: string, message: string): void {
    this.issues.push(warningIssue(code, message));
  }

  /** Puts the issues since `first` under a path. Paths grow on the way up, so sound input never builds one. */
  locate(first: number, path: Readonly<Path>): void {
    for (let index = first; index < this.issues.length; index++) this.issues[index]!.path.unshift(...path);
  }

  /** Runs a step whose issues belong under a path. */
  at<T>(path: Readonly<Path>, step: () => T): T {
    const first = this.issues.length;
    const result = step();
    this.locate(first, path);
    return result;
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
