import { withoutControls } from '../base/describe.js';
import { formatPath, type Issue } from '../base/issue.js';

const LISTED = 10;

/** A record does not fit its class. `issues` has every fault, and the message the first ten. */
export class HydrationError extends Error {
  override readonly name = 'HydrationError';

  constructor(
    className: string,
    readonly issues: Issue[],
  ) {
    const lines = issues
      .slice(0, LISTED)
      .map(({ path, message }) => (path.length ? `${formatPath(path)}: ${message}` : message));
    if (issues.length > LISTED) lines.push(`and ${issues.length - LISTED} more`);
    super([`Cannot hydrate ${className}:`, ...lines.map(withoutControls)].join('\n  '));
  }
}
