import type { Issue, Path } from '../../base/issue.js';
import { isA } from '../../vocabulary/lookup.js';
import { isNode, pathOf, type MarkupGraph, type Node } from '../markup/graph.js';
import { readInput, type CheckOptions } from '../markup/input.js';
import { issueAt, typeNameOf } from '../markup/issues.js';
import { FEATURES, type Feature } from './features.js';
import { gapsIn, type Gap } from './rules.js';

/** How one item stands with one of Google's rich results. */
export interface RichResult {
  /** The feature's name, such as `Recipe` or `Merchant listing`. */
  feature: string;
  /** Whether the item has all that the feature requires. */
  eligible: boolean;
  /** An error for what is required, a warning for what is recommended. */
  issues: Issue[];
  /** Where the item stands in the input. */
  path: Path;
}

export interface Judgement {
  readonly item: Node;
  readonly feature: Feature;
  readonly eligible: boolean;
  readonly issues: Issue[];
}

/**
 * Predicts which of Google's rich results the items qualify for, nested ones included. It follows Google's
 * published requirements, offline, and is not Google's own verdict.
 *
 * ```ts
 * checkRichResults({ '@context': 'https://schema.org', '@type': 'Course', name: 'Knots', provider: 'Sea School' });
 * // [{ feature: 'Course', eligible: false, path: [], issues: [{ code: 'required', path: ['description'], … }] }]
 * ```
 */
export function checkRichResults(input: string | object, options?: CheckOptions): RichResult[] {
  return judgeItems(readInput(input, options).graph).map(({ item, feature, eligible, issues }) => ({
    feature: feature.name,
    eligible,
    issues,
    path: pathOf(item),
  }));
}

export function judgeItems({ nodes }: MarkupGraph): Judgement[] {
  return nodes.flatMap((item) =>
    FEATURES.filter((feature) => isFor(feature, item)).map((feature) => judge(item, feature)),
  );
}

function isFor({ types, except = [], when }: Feature, item: Node): boolean {
  const fits = (type: string): boolean =>
    types.some((wanted) => isA(type, wanted)) && !except.some((other) => isA(type, other));
  return item.types.some(fits) && (when?.(item) ?? true);
}

function judge(item: Node, feature: Feature): Judgement {
  const { name, retired, required = [], recommended = [] } = feature;
  if (retired) {
    const message = `Google retired the ${name} rich result in ${retired}. The markup stays valid, but earns none.`;
    return { item, feature, eligible: false, issues: [issueAt(item, 'warning', 'retired', message)] };
  }
  const lacking = gapsIn({ value: item }, required);
  // What an error already asks of the item is not recommended as well.
  const demanded = new Set(lacking.flatMap((gap) => missingFrom(item, gap)));
  const wishes = gapsIn({ value: item }, recommended).filter(
    (wish) => !missingFrom(item, wish).some((path) => demanded.has(path)),
  );
  const issues = [
    ...lacking.map((gap) => issueFor(gap, name, 'error')),
    ...wishes.map((gap) => issueFor(gap, name, 'warning')),
  ];
  return { item, feature, eligible: !lacking.length, issues };
}

function missingFrom(item: Node, gap: Gap): readonly string[] {
  return 'missing' in gap && gap.within.value === item ? gap.missing : [];
}

function issueFor(gap: Gap, feature: string, severity: Issue['severity']): Issue {
  if ('fault' in gap) return { ...gap.fault, severity };
  const {
    within: { value, statement },
    missing,
  } = gap;
  const [code, verb] = severity === 'error' ? ['required', 'requires'] : ['recommended', 'recommends'];
  const wanted = `${feature} ${verb} ${missing.map((path) => `"${path}"`).join(' or ')}.`;
  // What is stated, and yet missing, is empty.
  const empty = missing.find((path) => isNode(value) && value.outgoing.has(path));
  const fix = !isNode(value)
    ? `Make "${statement!.property}" an item that has it, in place of text.`
    : empty
      ? `This ${typeNameOf(value)}'s "${empty}" is empty. Fill it in.`
      : `Add ${missing.length > 1 ? 'one' : 'it'} to this ${typeNameOf(value)}.`;
  const issue = issueAt(isNode(value) ? value : statement!, severity, code, `${wanted} ${fix}`);
  return { ...issue, path: [...issue.path, ...(empty ?? missing[0]!).split('.')] };
}
