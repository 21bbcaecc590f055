/** Holds a value to rules, and tells what keeps them from holding. */
import type { Issue } from '../../../base/issue.js';
import { memoize } from '../../../base/objects.js';
import { isNode, type Node } from '../../markup/graph.js';
import { checkValue } from '../../vocabulary/values.js';
import { emptyItems, find, isStandIn, mayBeAnything, type Found } from './find.js';
import type { Expectation, Rule, ValueTest } from './rule.js';

export type Gap =
  /** `within` has none of these paths. */
  | { readonly kind: 'missing'; readonly within: Found; readonly paths: readonly string[] }
  /** The values at these paths do not go together. */
  | {
      readonly kind: 'clash';
      readonly within: Found;
      readonly paths: readonly string[];
      readonly demand: string;
    }
  /** A value that Google cannot use. */
  | ({ readonly kind: 'unusable'; readonly found: Found } & Expectation)
  /** A value that schema.org does not allow. */
  | { readonly kind: 'invalid'; readonly issue: Issue };

type Gaps = readonly Gap[];
type RuleOf<Kind> = Exclude<Rule, string> & { readonly kind: Kind };

export function gapsIn(within: Found, rules: readonly Rule[] = []): Gaps {
  return mayBeAnything(within) ? [] : rules.flatMap((rule) => gapsOf(rule, within));
}

const knownGaps = memoize<object, Map<Rule, Gaps>>(() => new Map());

/** Many items can share one large node or list, and judging it for each would take quadratic time. */
function once(subject: Node | readonly Found[], rule: Rule, judge: () => Gaps): Gaps {
  const known = knownGaps(subject);
  if (!known.has(rule)) known.set(rule, judge());
  return known.get(rule)!;
}

function gapsOf(rule: Rule, within: Found): Gaps {
  // These may depend on the way by which the value was reached.
  const isContextual = typeof rule !== 'string' && ['is', 'when', 'either'].includes(rule.kind);
  if (isContextual || !isNode(within.value)) return apply(rule, within);
  return once(within.value, rule, () => apply(rule, within));
}

function apply(rule: Rule, within: Found): Gaps {
  if (typeof rule === 'string') return nearestMiss(within, [rule], () => []);
  switch (rule.kind) {
    case 'has':
      return nearestMiss(within, rule.paths, (found) => failures(found, within, rule.tests));
    case 'given':
      return rule.paths
        .flatMap((path) => find(within, path))
        .flatMap((found) => (invalidity(found) ? [] : failures(found, within, rule.tests)));
    case 'some': {
      const values = find(within, rule.path);
      const judge = (): Gaps => nearestMiss(within, [rule.path], (found) => gapsIn(found, rule.rules));
      return values.length > 1 ? once(values, rule, judge) : judge();
    }
    case 'each':
      return [...find(within, rule.path), ...emptyItems(within, rule.path)].flatMap((found) =>
        gapsIn(found, rule.rules),
      );
    case 'is': {
      const gaps = failures(within, within, [rule.test]);
      return gaps.length ? gaps : gapsIn(within, rule.rules);
    }
    case 'when':
      return rule.condition(within) ? gapsIn(within, rule.rules) : [];
    case 'either':
      return gapsIn(within, rule.other).length ? gapsIn(within, rule.usual) : [];
    case 'someOf':
      return nearMisses(rule, within);
    case 'together':
      return clashes(rule, within);
  }
}

/** Nothing if one value at the paths is good, and else the gaps of the best. */
function nearestMiss(within: Found, paths: readonly string[], judge: (found: Found) => Gaps): Gaps {
  let nearest: Gaps | undefined;
  for (const path of paths) {
    for (const found of find(within, path)) {
      const gaps = invalidity(found) ?? judge(found);
      if (!gaps.length) return [];
      if (!nearest || distanceOf(gaps) < distanceOf(nearest)) nearest = gaps;
    }
  }
  return nearest ?? [{ kind: 'missing', within, paths }];
}

/** A value of the right kind that lacks something is nearer than one of the wrong kind. */
function distanceOf(gaps: Gaps): number {
  return gaps.length + (gaps.every(({ kind }) => kind === 'missing') ? 0 : 0.5);
}

function nearMisses({ choices }: RuleOf<'someOf'>, within: Found): Gaps {
  const misses = choices.filter(({ path }) => find(within, path).length).map((rule) => gapsOf(rule, within));
  if (!misses.length) return [{ kind: 'missing', within, paths: choices.map(({ path }) => path) }];
  return misses.every((gaps) => gaps.length) ? misses.flat() : [];
}

function clashes({ paths, test }: RuleOf<'together'>, within: Found): Gaps {
  const byPath = paths.map((path) => find(within, path));
  const values = byPath.flat();
  const demand = values.length && !values.some(isStandIn) ? test(byPath) : undefined;
  return demand === undefined ? [] : [{ kind: 'clash', within, paths, demand }];
}

function failures(found: Found, within: Found, tests: readonly ValueTest[]): Gaps {
  if (isStandIn(found) && !isNode(found.value)) return [];
  for (const test of tests) {
    const failure = test(found.value, within);
    if (typeof failure === 'string') return [{ kind: 'unusable', found, expected: failure, fix: '' }];
    if (failure) return [{ kind: 'unusable', found, ...failure }];
  }
  return [];
}

function invalidity(found: Found): Gaps | undefined {
  const issue = found.statement && !isStandIn(found) ? checkValue(found.statement) : undefined;
  return issue?.severity === 'error' ? [{ kind: 'invalid', issue }] : undefined;
}
