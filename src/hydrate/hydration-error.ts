import { issueLine, LISTED_ISSUES, type Issue } from '../base/issue.js';

/** A record does not fit its class. `issues` has every fault, and the message the first ten. */
export class HydrationError extends Error {
  override readonly name = 'HydrationError';

  constructor(
    className: string,
    readonly issues: Issue[],
  ) {
    const lines = issues
      .slice(0, LISTED_ISSUES)
      .map(({ path, message }) =>
        issueLine(path, message, (place) => (place ? `${place}: ${message}` : message)),
      );
    if (issues.length > LISTED_ISSUES) lines.push(`and ${issues.length - LISTED_ISSUES} more`);
    super([`Cannot hydrate ${className}:`, ...lines].join('\n  '));
  }
}
