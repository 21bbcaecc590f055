/** The words that the table of features is written in. */
import type { Issue } from '../../base/issue.js';
import { memoize } from '../../base/objects.js';
import { isNode, type Node } from '../markup/graph.js';
import { checkValue } from '../vocabulary/values.js';
import { find, type Found } from './find.js';

/** What keeps a rule from holding: properties of which `within` has none, or a value that is no use. */
export type Gap = { readonly within: Found; readonly missing: readonly string[] } | { readonly fault: Issue };

export type Rule = (within: Found) => Gap[];

/** A rule, or a dotted path that must lead to a usable value. */
export type Requirement = Rule | string;

export function gapsIn(within: Found, requirements: readonly Requirement[]): Gap[] {
  return requirements.flatMap((rule) => (typeof rule === 'string' ? pathRule(rule) : rule)(within));
}

/** One of these paths has a value that the vocabulary allows. */
export function oneOf(...paths: string[]): Rule {
  return satisfying(paths, () => undefined);
}

/** The same, and `faultOf` has nothing against that value. */
export function satisfying(
  paths: string[],
  faultOf: (found: Found, within: Found) => Issue | undefined,
): Rule {
  return oncePerNode((within) => {
    const values = paths.flatMap((path) => find(within, path));
    let first: Issue | undefined;
    for (const found of values) {
      const fault = vocabularyFault(found) ?? faultOf(found, within);
      if (!fault) return [];
      first ??= fault;
    }
    return [first ? { fault: first } : { within, missing: paths }];
  });
}

/** Every value of the property, if it has any, meets the requirements. */
export function each(property: string, ...requirements: Requirement[]): Rule {
  return oncePerNode((within) => find(within, property).flatMap((found) => gapsIn(found, requirements)));
}

/** The property has a value that meets the requirements. If none does, the nearest miss is reported. */
export function some(property: string, ...requirements: Requirement[]): Rule {
  return oncePerNode((within) => {
    let nearest: Gap[] | undefined;
    for (const found of find(within, property)) {
      const fault = vocabularyFault(found);
      const gaps = fault ? [{ fault }] : gapsIn(found, requirements);
      if (!gaps.length) return [];
      if (!nearest || gaps.length < nearest.length) nearest = gaps;
    }
    return nearest ?? [{ within, missing: [property] }];
  });
}

/** The usual way or the other one. If neither holds, the usual way is asked for. */
export function either(usual: Requirement[], other: Requirement[]): Rule {
  return (within) => (gapsIn(within, other).length ? gapsIn(within, usual) : []);
}

/** One of the properties has a value that meets its requirements. If none does, each near miss is reported. */
export function someOf(choices: Record<string, readonly Requirement[]>): Rule {
  const rules = Object.entries(choices).map(([property, requirements]) => ({
    property,
    rule: some(property, ...requirements),
  }));
  return (within) => {
    const misses = rules
      .filter(({ property }) => find(within, property).length)
      .map(({ rule }) => rule(within));
    if (!misses.length) return [{ within, missing: Object.keys(choices) }];
    return misses.every((gaps) => gaps.length) ? misses.flat() : [];
  };
}

export function unless(isExempt: (within: Found) => boolean, ...requirements: Requirement[]): Rule {
  return (within) => (isExempt(within) ? [] : gapsIn(within, requirements));
}

const pathRules = new Map<string, Rule>();

function pathRule(path: string): Rule {
  if (!pathRules.has(path)) pathRules.set(path, oneOf(path));
  return pathRules.get(path)!;
}

/** Many items can share one large node, and judging it for each would take quadratic time. */
function oncePerNode(rule: Rule): Rule {
  const forNode = memoize((value: Node) => rule({ value }));
  return (within) => (isNode(within.value) ? forNode(within.value) : rule(within));
}

function vocabularyFault({ statement }: Found): Issue | undefined {
  const issue = statement && checkValue(statement);
  return issue?.severity === 'error' ? issue : undefined;
}
