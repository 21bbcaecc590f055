/** Placing and wording the issues of both checks. */
import type { Issue } from '../../model/issue.js';
import { isNode, pathOf, positionOf, type Node, type Statement, type Value } from './graph.js';

const QUOTED_LENGTH = 80;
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

export function typeNameOf({ types }: Node): string {
  return types.slice(0, LISTED_NAMES).map(shorten).join(' and ') || 'item';
}

/** A value as a message quotes it. */
export function describe(value: Value): string {
  return isNode(value)
    ? typeNameOf(value)
    : JSON.stringify(typeof value === 'string' ? shorten(value) : value);
}

export function shorten(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

/** `A, B or C`. A long list ends in the count of the rest. */
export function listOf(names: readonly string[]): string {
  const rest = names.length - LISTED_NAMES;
  const shown = rest > 1 ? [...names.slice(0, LISTED_NAMES), `one of ${rest} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown.join('');
}
