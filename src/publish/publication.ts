import { withoutControls } from '../base/describe.js';
import { IssueLog } from '../base/issue-log.js';
import { isError, type Issue } from '../base/issue.js';
import { LimitError, limitOf } from '../base/limits.js';
import { isNullish, type Class } from '../base/objects.js';
import { DefinitionError } from '../model/definition-error.js';
import { checkedGroups } from '../model/model-of.js';
import type { EntityFunction } from '../model/model.js';
import { NO_LOCALS, type Locals } from '../model/options.js';
import { consult } from '../orm/computed.js';
import { resolveUrl } from '../values/url.js';
import { preferredLanguages } from './input/languages.js';
import { Rows } from './input/rows.js';
import { PublishError } from './publish-error.js';

export interface PublishOptions {
  /** Relative URLs and ids are resolved against this. */
  baseUrl?: string | URL;
  /** `'schema'` writes booleans as `https://schema.org/True` and `False`. Default: `'json'`. */
  booleans?: 'json' | 'schema';
  /** Publishes plain rows through this class. Of a list, each row takes the one that a union would. */
  as?: Class | readonly Class[];
  /** Also publishes the fields that belong to one of these groups. */
  groups?: readonly string[];
  /** A translated field gives its best match for these tags as plain text. Without this it gives all, each tagged. */
  language?: string | readonly string[];
  /** The request's own data, for `id`, `when` and `format`. */
  locals?: Locals;
  /** Hears each warning. With it, a value that cannot be published is left out and reported, and nothing is thrown. */
  onIssue?: (issue: Issue) => void;
  /** How deep entities may nest. Default: 200. */
  maxDepth?: number;
  /** How many nodes one document may have. Default: 1,000,000. */
  maxNodes?: number;
}

/** The options and the issues of one call that publishes. */
export class Publication extends IssueLog {
  readonly base: string | undefined;
  readonly booleanTerms: boolean;
  readonly maxDepth: number;
  readonly maxNodes: number;
  readonly groups: readonly string[] | undefined;
  readonly languages: readonly string[] | undefined;
  readonly locals: Locals;
  /** Entities that are known to have something to publish, or that are being asked. */
  substantial: Set<object> | undefined;
  /** How deep that asking has gone, and how often it was done. */
  probeDepth = 0;
  probes = 0;
  /** Made when the first plain record is met. */
  private rows: Rows | undefined;

  constructor(readonly options: PublishOptions) {
    super();
    const { baseUrl, booleans = 'json' } = options;
    this.base = baseUrl?.toString();
    this.booleanTerms = booleans === 'schema';
    this.maxDepth = limitOf('maxDepth', options);
    this.maxNodes = limitOf('maxNodes', options);
    this.groups = checkedGroups(options.groups);
    this.locals = options.locals ?? NO_LOCALS;
    this.languages = isNullish(options.language) ? undefined : preferredLanguages(options.language, this);
    if (this.base !== undefined && !URL.canParse(this.base)) {
      throw new TypeError(`baseUrl must be an absolute URL, not "${this.base}".`);
    }
    if (booleans !== 'json' && !this.booleanTerms) {
      throw new TypeError(`booleans must be "json" or "schema", not "${booleans}".`);
    }
  }

  /** Plain records are published as the entities that hydration makes of them. */
  get adopted(): Rows {
    return (this.rows ??= new Rows(this));
  }

  resolve(address: string): string {
    return resolveUrl(address, this.base);
  }

  refuse(message: string): undefined {
    return this.fail('unpublishable', message);
  }

  /** For what the user's own function threw. Only a caller who listens for issues is spared it. */
  crashed(error: unknown): undefined {
    if (!this.options.onIssue || error instanceof LimitError || error instanceof DefinitionError) throw error;
    return this.refuse(`A function of its class failed: ${withoutControls(String(error))}`);
  }

  /** Calls `id` or `when`. */
  call(compute: EntityFunction, entity: object): unknown {
    try {
      return consult(entity, compute, this.locals);
    } catch (error) {
      return this.crashed(error);
    }
  }

  /** Hands a result over, and the issues on the way to it to whoever listens. Without a listener, a fault is thrown. */
  settle<T>(name: string, result: T): T {
    if (this.issues.length === 0) return result;
    const issues = this.issues.splice(0);
    const { onIssue } = this.options;
    if (onIssue) for (const issue of issues) onIssue(issue);
    else if (issues.some(isError)) throw new PublishError(name, issues.filter(isError));
    return result;
  }
}
