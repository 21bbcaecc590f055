import { errorIssue, type Issue } from '../base/issue.js';

/** All the mistakes in one class's annotations. Each issue's path is the field, or empty for the class. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';

  constructor(
    className: string,
    readonly issues: Issue[],
  ) {
    const lines = issues.map(({ path, message }) => `${[className, ...path].join('.')}: ${message}`);
    super(
      lines.length === 1 ? lines[0] : [`${className} has ${lines.length} mistakes:`, ...lines].join('\n  '),
    );
  }
}

/** Notes a mistake and lets resolution go on, so that all of them are reported together. */
export type Report = (code: string, message: string) => void;

export function reportInto(issues: Issue[], field?: string): Report {
  return (code, message) => void issues.push(errorIssue(code, message, field === undefined ? [] : [field]));
}
