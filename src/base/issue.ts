export type Path = (string | number)[];

/** One fault found while hydrating, reading or validating. */
export interface Issue {
  /** A stable name for the kind of fault, such as `required`. */
  code: string;
  /** The keys and list positions that lead to the value. */
  path: Path;
  message: string;
  severity: 'error' | 'warning';
  /** Where the fault stands, counted from 1, when it was read from text. */
  line?: number;
  column?: number;
}

/** How many issues the message of an error lists. */
export const LISTED_ISSUES = 10;

export function errorIssue(code: string, message: string, path: Path = []): Issue {
  return { code, path, message, severity: 'error' };
}

export function isError({ severity }: Issue): boolean {
  return severity === 'error';
}

export function warningIssue(code: string, message: string, path: Path = []): Issue {
  return { code, path, message, severity: 'warning' };
}

/** `['authors', 1, 'name']` gives `authors[1].name`. */
export function formatPath(path: Readonly<Path>): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('');
}
