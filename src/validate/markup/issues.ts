/** Placing and wording the issues of both checks. */
import { describe, listOf, withoutControls } from '../../base/describe.js';
import type { Issue } from '../../base/issue.js';
import {
  isDescribedElsewhere,
  isNode,
  pathOf,
  positionOf,
  type Node,
  type Statement,
  type Value,
} from './graph.js';

const LISTED_NAMES = 6;

export function issueAt(
  place: Node | Statement,
  severity: Issue['severity'],
  code: string,
  message: string,
): Issue {
  return { code, path: pathOf(place), message, severity, ...positionOf(place) };
}

/** An issue with a statement's property, and so with none of its values in particular. */
export function propertyIssueAt(
  statement: Statement,
  severity: Issue['severity'],
  code: string,
  message: string,
): Issue {
  return issueAt({ ...statement, index: undefined }, severity, code, message);
}

/** By line and column. Issues without a position keep their order. */
export function inSourceOrder<Found extends Pick<Issue, 'line' | 'column'>>(issues: Found[]): Found[] {
  return issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}

/** Several rules can meet the same fault. The first report stays. */
export function withoutRepeats(issues: Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ path, line, column, message }) => {
    const key = JSON.stringify([path, line, column, message]);
    return !seen.has(key) && seen.add(key);
  });
}

export function typeNameOf({ types }: Node): string {
  return withoutControls(types.slice(0, LISTED_NAMES).join('/')) || 'item';
}

/** A value as a message quotes it. */
export function describeValue(value: Value): string {
  if (!isNode(value)) return describe(value);
  return isDescribedElsewhere(value) && !value.types.length ? describe(value.id) : typeNameOf(value);
}

/** `A, B or C`. A long list ends in the count of the rest. */
export function anyOf(names: readonly string[]): string {
  const rest = names.length - LISTED_NAMES;
  return listOf(rest > 1 ? [...names.slice(0, LISTED_NAMES), `one of ${rest} more`] : names, 'or');
}
