import { errorIssue, formatPath, type Issue, type Path } from '../base/issue.js';

/** A value cannot be published. */
export class PublishError extends Error {
  override readonly name = 'PublishError';

  constructor(
    className: string,
    readonly issues: Issue[],
  ) {
    super(
      issues
        .map(({ path, message }) => `Cannot publish ${formatPath([className, ...path])}. ${message}`)
        .join('\n'),
    );
  }
}

/** A refusal on its way up the walk, which gives it its path. Only failures pay for one. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
  }
}

export function located(error: unknown, step: string | number): unknown {
  if (error instanceof Refusal) error.path.unshift(step);
  return error;
}

export function at<T>(step: string | number, walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    throw located(error, step);
  }
}

/** Runs a walk and turns its refusal into the public error. */
export function publishing<T>(className: string, walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new PublishError(className, [errorIssue('unpublishable', error.message, error.path)]);
  }
}
