/** Which features an item attempts, and how it stands with each. */
import type { Issue, Path } from '../../base/issue.js';
import { isA } from '../../vocabulary/lookup.js';
import { isDescribedElsewhere, pathOf, type MarkupGraph, type Node } from '../markup/graph.js';
import { issueAt, withoutRepeats } from '../markup/issues.js';
import type { Feature } from './feature.js';
import { FEATURES } from './features.js';
import { issueFor, placeOfMissing } from './gap-issues.js';
import type { Gap } from './rules/gaps.js';
import { shortfallOf, type Level, type Shortfall } from './rules/shapes.js';

export interface Judgement {
  readonly item: Node;
  readonly feature: Feature;
  readonly eligible: boolean;
  readonly issues: Issue[];
  /** What the item lacks at each level, as dotted paths from it. Alternatives share one entry. */
  readonly missing: Readonly<Record<Level, string[][]>>;
}

export function judgeItems({ nodes }: MarkupGraph): Judgement[] {
  return nodes
    .filter((item) => !isDescribedElsewhere(item))
    .flatMap((item) =>
      featuresFor(item)
        .filter(({ when }) => when?.({ value: item }) ?? true)
        .map((feature) => judge(item, feature)),
    );
}

/** The features of an item's types, whether or not it attempts them. */
export function featuresFor(item: Node): Feature[] {
  return FEATURES.filter(({ types, except = [] }) =>
    item.types.some(
      (type) => types.some((wanted) => isA(type, wanted)) && !except.some((other) => isA(type, other)),
    ),
  );
}

export function judge(item: Node, feature: Feature): Judgement {
  const { name, retired } = feature;
  const gaps = withoutEchoes(shortfallOf({ value: item }, feature));
  const issuesAt = (level: Level, severity: Issue['severity']): Issue[] =>
    gaps[level]
      .filter(({ kind }) => level !== 'optional' || kind !== 'missing')
      .map((gap) => issueFor(gap, name, level, severity));
  const issues = withoutRepeats([
    ...(retired ? [retirement(item, feature)] : []),
    ...issuesAt('required', retired ? 'warning' : 'error'),
    ...issuesAt('recommended', 'warning'),
    ...issuesAt('optional', 'warning'),
  ]);
  const missing = {
    required: missingPaths(item, gaps.required),
    recommended: missingPaths(item, gaps.recommended),
    optional: missingPaths(item, gaps.optional),
  };
  return { item, feature, eligible: !retired && !gaps.required.length, issues, missing };
}

function retirement(item: Node, { name, retired }: Feature): Issue {
  const message = `Google retired the ${name} rich result in ${retired}. The markup stays valid, but earns none.`;
  return issueAt(item, 'warning', 'retired', message);
}

/** What an error already asks for is not recommended as well. */
function withoutEchoes(shortfall: Shortfall): Record<Level, Gap[]> {
  const gaps: Record<Level, Gap[]> = { required: [], recommended: [], optional: [] };
  shortfall.forEach((level, gap) => gaps[level].push(gap));
  const demanded = new Map<unknown, string[]>();
  for (const gap of gaps.required) {
    if (gap.kind === 'missing')
      demanded.set(gap.within.value, [...(demanded.get(gap.within.value) ?? []), ...gap.paths]);
  }
  const isNew = (gap: Gap): boolean =>
    gap.kind !== 'missing' || !gap.paths.some((path) => demanded.get(gap.within.value)?.includes(path));
  return { ...gaps, recommended: gaps.recommended.filter(isNew), optional: gaps.optional.filter(isNew) };
}

function missingPaths(item: Node, gaps: readonly Gap[]): string[][] {
  const entries = new Map<string, string[]>();
  const itemPath = gaps.length ? pathOf(item) : [];
  for (const gap of gaps) {
    if (gap.kind !== 'missing') continue;
    const way = gap.within.value === item ? [] : wayBetween(itemPath, pathOf(placeOfMissing(gap.within)));
    const paths = gap.paths.map((path) => [...way, path].join('.'));
    entries.set(paths.join(), paths);
  }
  return [...entries.values()];
}

/** The properties that lead from an item to a part. Of a part that stands elsewhere, only the last is known. */
function wayBetween(item: Path, part: Path): string[] {
  const isInside = item.every((step, index) => part[index] === step);
  const properties = part.slice(isInside ? item.length : 0).filter((step) => typeof step === 'string');
  return isInside ? properties : properties.slice(-1);
}
