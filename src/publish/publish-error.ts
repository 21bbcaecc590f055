import { issueLine, LISTED_ISSUES, type Issue } from '../base/issue.js';

/** A value cannot be published. */
export class PublishError extends Error {
  override readonly name = 'PublishError';

  constructor(
    className: string,
    readonly issues: Issue[],
  ) {
    super(
      issues
        .slice(0, LISTED_ISSUES)
        .map(({ path, message }) =>
          issueLine([className, ...path], message, (place) => `Cannot publish ${place}. ${message}`),
        )
        .join('\n'),
    );
  }
}
