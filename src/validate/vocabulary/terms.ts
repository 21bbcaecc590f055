import { isAbsoluteIri } from '../../base/iri.js';
import type { Issue } from '../../base/issue.js';
import {
  domainOf,
  hasProperty,
  isMember,
  isProperty,
  isType,
  propertiesOf,
  propertyNames,
  supersededBy,
  typeNames,
} from '../../vocabulary/lookup.js';
import { didYouMean } from '../../vocabulary/suggest.js';
import { isActionProperty } from '../../vocabulary/terms.js';
import { isOfType, type Node, type Statement } from '../markup/graph.js';
import { describeValue, issueAt, anyOf, propertyIssueAt, typeNameOf } from '../markup/issues.js';

export function* checkTypes(node: Node): Generator<Issue> {
  for (const type of node.types.filter((name) => !isAbsoluteIri(name))) {
    const issue = typeIssue(node, type);
    if (issue) yield { ...issue, path: [...issue.path, '@type'] };
  }
  if (!node.types.length && [...node.outgoing.keys()].some(isProperty)) {
    yield issueAt(
      node,
      'warning',
      'missing-type',
      'This item has no type, so consumers may ignore it. Give it one.',
    );
  }
}

function typeIssue(node: Node, type: string): Issue | undefined {
  if (isType(type)) {
    const advice = supersession(type);
    return advice ? issueAt(node, 'warning', 'superseded', advice) : undefined;
  }
  const hint = isMember(type)
    ? ' It is an enumeration member, to be used as a value.'
    : didYouMean(type, typeNames);
  return issueAt(node, 'error', 'unknown-type', `${describeValue(type)} is not a schema.org type.${hint}`);
}

/** Checks a statement's property, whatever its value. */
export function* checkProperty(statement: Statement): Generator<Issue> {
  const { subject, property } = statement;
  if (isAbsoluteIri(property)) return;
  const name = isActionProperty(property) ? property.slice(0, property.lastIndexOf('-')) : property;

  if (!isProperty(name)) {
    const hint = didYouMean(name, subject.types.flatMap(propertiesOf)) || didYouMean(name, propertyNames);
    yield propertyIssueAt(
      statement,
      'error',
      'unknown-property',
      `${describeValue(name)} is not a schema.org property.${hint}`,
    );
    return;
  }
  if (name === property && !belongsTo(subject, name)) {
    const hint = didYouMean(name, subject.types.flatMap(propertiesOf));
    const message = `"${name}" is a property of ${anyOf(domainOf(name))}, not of ${typeNameOf(subject)}.`;
    yield propertyIssueAt(
      statement,
      'error',
      'misplaced-property',
      message + (hint || ' Move it, or add such a type.'),
    );
  }
  const advice = supersession(name);
  if (advice) yield propertyIssueAt(statement, 'warning', 'superseded', advice);
}

/** `"actors" is superseded. Use "actor".`, or nothing for a current term. */
export function supersession(term: string): string | undefined {
  const successors = supersededBy(term).map((successor) => `"${successor}"`);
  return successors.length ? `"${term}" is superseded. Use ${anyOf(successors)}.` : undefined;
}

/** Whether all of a node's types are schema.org's. Of any other type we cannot know what it extends. */
export function hasKnownTypes({ types }: Node): boolean {
  return types.length > 0 && types.every(isType);
}

function belongsTo(node: Node, property: string): boolean {
  if (!hasKnownTypes(node) || !domainOf(property).length) return true;
  // A Role repeats the property that it stands in.
  return (
    node.types.some((type) => hasProperty(type, property)) ||
    (node.incoming.has(property) && isOfType(node, 'Role'))
  );
}
