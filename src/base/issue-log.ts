import { errorIssue, isError, warningIssue, type Issue, type Path } from './issue.js';

/** Collects the issues of one walk. Paths grow on the way up, so sound input never builds one. */
export class IssueLog {
  readonly issues: Issue[] = [];

  /** Returns undefined, which stands for no value. */
  fail(code: string, message: string, path?: Path): undefined {
    this.issues.push(errorIssue(code, message, path));
  }

  warn(code: string, message: string): undefined {
    this.issues.push(warningIssue(code, message));
  }

  hasFailedSince(first: number): boolean {
    return this.issues.length > first && this.issues.slice(first).some(isError);
  }

  /** Puts the issues since `first` under a path. */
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
}
