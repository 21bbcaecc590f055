import { withoutControls } from './describe.js';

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

const LONGEST_LABEL = 60;

/** One line of an error's message. A short path labels its cause. A long one follows it, with its middle left out. */
export function issueLine(path: Readonly<Path>, cause: string, labelled: (place: string) => string): string {
  const place = formatPath(path);
  if (place.length <= LONGEST_LABEL) return withoutControls(labelled(place));
  return withoutControls(
    `${cause} It is at ${place.slice(0, LONGEST_LABEL / 2)}…${place.slice(-LONGEST_LABEL / 2)}.`,
  );
}
