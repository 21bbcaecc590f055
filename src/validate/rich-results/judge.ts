/** Which features an item attempts, and how it stands with each. */
import type { Issue, Path } from '../../base/issue.js';
import { isA } from '../../vocabulary/lookup.js';
import { isDescribedElsewhere, pathOf, type MarkupGraph, type Node } from '../markup/graph.js';
import { issueAt, withoutRepeats } from '../markup/issues.js';
import type { Feature } from './feature.js';
import { FEATURES } from './features.js';
import { DEMAND, issueFor, placeOfMissing, WISH } from './gap-issues.js';
import type { Gap } from './rules/gaps.js';
import { shortfallOf, type Shortfall } from './rules/shapes.js';

export interface Judgement {
  readonly item: Node;
  readonly feature: Feature;
  readonly eligible: boolean;
  readonly issues: Issue[];
  /** What the item lacks at each level, as dotted paths from it. A required entry lists all that would do. */
  readonly missing: {
    readonly required: string[][];
    readonly recommended: string[];
    readonly optional: string[];
  };
}

export function judgeItems({ nodes }: MarkupGraph): Judgement[] {
  return nodes
    .filter((item) => !isDescribedElsewhere(item))
    .flatMap((item) =>
      featuresFor(item)
        .filter((feature) => attempts(item, feature))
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

export function attempts(item: Node, { when }: Feature): boolean {
  return when?.({ value: item }) ?? true;
}

export function judge(item: Node, feature: Feature): Judgement {
  const { name, retired } = feature;
  const shortfall = shortfallOf({ value: item }, feature);
  const [faults, wishes] = [[...shortfall.faults], withoutEchoes(shortfall)];
  const issues = withoutRepeats([
    ...(retired ? [retirement(item, feature)] : []),
    ...faults.map((gap) => issueFor(gap, name, DEMAND, retired ? 'warning' : 'error')),
    ...wishes.map((gap) => issueFor(gap, name, WISH, 'warning')),
  ]);
  const missing = {
    required: missingPaths(item, faults),
    recommended: missingPaths(item, wishes).map(([path]) => path!),
    optional: [...shortfall.unused],
  };
  return { item, feature, eligible: !retired && !faults.length, issues, missing };
}

function retirement(item: Node, { name, retired }: Feature): Issue {
  const message = `Google retired the ${name} rich result in ${retired}. The markup stays valid, but earns none.`;
  return issueAt(item, 'warning', 'retired', message);
}

/** What an error already asks for, or refuses, gets no warning as well. */
function withoutEchoes({ faults, wishes }: Shortfall): Gap[] {
  const demanded = new Map<unknown, string[]>();
  const refused = new Set<unknown>();
  for (const gap of faults) {
    if (gap.kind === 'unusable') refused.add(gap.found);
    if (gap.kind === 'missing')
      demanded.set(gap.within.value, [...(demanded.get(gap.within.value) ?? []), ...gap.paths]);
  }
  const isDemanded = (gap: Gap): boolean =>
    gap.kind === 'missing'
      ? gap.paths.some((path) => demanded.get(gap.within.value)?.includes(path))
      : gap.kind === 'unusable' && refused.has(gap.found);
  return [...wishes].filter((gap) => !faults.has(gap) && !isDemanded(gap));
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
