import { IssueLog } from '../base/issue-log.js';
import { limitOf } from '../base/limits.js';
import { resolveUrl } from '../values/url.js';
import { PublishError } from './publish-error.js';
import { Rows } from './rows.js';

export interface PublishOptions {
  /** Relative URLs and ids are resolved against this. */
  baseUrl?: string | URL;
  /** `'schema'` writes booleans as `https://schema.org/True` and `False`. Default: `'json'`. */
  booleans?: 'json' | 'schema';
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
  /** Made when the first plain record is met. */
  private rows: Rows | undefined;

  constructor(options: PublishOptions) {
    super();
    const { baseUrl, booleans = 'json' } = options;
    this.base = baseUrl?.toString();
    this.booleanTerms = booleans === 'schema';
    this.maxDepth = limitOf('maxDepth', options);
    this.maxNodes = limitOf('maxNodes', options);
    if (this.base !== undefined && !URL.canParse(this.base)) {
      throw new TypeError(`baseUrl must be an absolute URL, not "${this.base}".`);
    }
    if (booleans !== 'json' && !this.booleanTerms) {
      throw new TypeError(`booleans must be "json" or "schema", not "${booleans}".`);
    }
  }

  /** Plain records are published as the entities that hydration makes of them. */
  get adopted(): Rows {
    return (this.rows ??= new Rows(this, this.maxDepth));
  }

  resolve(address: string): string {
    return resolveUrl(address, this.base);
  }

  refuse(message: string): undefined {
    return this.fail('unpublishable', message);
  }

  /** Hands a result over, unless a value was refused on the way to it. */
  settle<T>(name: string, result: T): T {
    if (this.issues.length > 0) throw new PublishError(name, this.issues.splice(0));
    return result;
  }
}
