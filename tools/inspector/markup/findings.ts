/** All that the command and the page tell about one document. */
import type { Issue, Path } from '../../../src/base/issue.js';
import {
  buildGraph,
  isNode,
  pathOf,
  positionOf,
  type MarkupGraph,
  type Node,
} from '../../../src/validate/markup/graph.js';
import { inSourceOrder, typeNameOf } from '../../../src/validate/markup/issues.js';
import { judgeItems, type Judgement } from '../../../src/validate/rich-results/check-rich-results.js';
import { vocabularyIssues } from '../../../src/validate/vocabulary/check-vocabulary.js';
import type { Markup } from './read.js';

/** How one item stands with one rich result. */
export interface Verdict {
  feature: string;
  status: 'eligible' | 'ineligible' | 'retired';
  type: string;
  name?: string;
  path: Path;
  line?: number;
  column?: number;
}

export interface Findings {
  graph: MarkupGraph;
  errors: number;
  warnings: number;
  /** From reading and from both checks, in source order. */
  issues: Issue[];
  richResults: Verdict[];
}

/** Enough of a name to tell items apart. */
const NAME_LENGTH = 100;

export function findingsOf({ page, url }: Markup): Findings {
  const graph = buildGraph(page.items, url);
  const judgements = judgeItems(graph);
  const issues = inSourceOrder(
    withoutRepeats([
      ...page.issues.map(asSearchEnginesSeeIt),
      ...vocabularyIssues(graph),
      ...judgements.flatMap(({ issues }) => issues),
    ]),
  );
  const errors = issues.filter(({ severity }) => severity === 'error').length;
  return {
    graph,
    errors,
    warnings: issues.length - errors,
    issues,
    richResults: inSourceOrder(judgements.map(verdictOf)),
  };
}

/** Our reader repairs broken JSON. Others drop the whole block. */
function asSearchEnginesSeeIt(issue: Issue): Issue {
  return issue.code === 'repaired-json' ? { ...issue, severity: 'error' } : issue;
}

/** A malformed value is reported by the vocabulary and again by each feature that needs it. The first report stays. */
function withoutRepeats(issues: Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ path, line, column, message }) => {
    const key = JSON.stringify([path, line, column, message]);
    return !seen.has(key) && seen.add(key);
  });
}

function verdictOf({ item, feature, eligible }: Judgement): Verdict {
  const status = feature.retired ? 'retired' : eligible ? 'eligible' : 'ineligible';
  return {
    feature: feature.name,
    status,
    type: typeNameOf(item),
    name: nameOf(item),
    path: pathOf(item),
    ...positionOf(item),
  };
}

function nameOf({ outgoing }: Node): string | undefined {
  const value = (outgoing.get('name') ?? outgoing.get('headline') ?? outgoing.get('title'))?.[0]?.value;
  return value === undefined || isNode(value) ? undefined : String(value).slice(0, NAME_LENGTH);
}
