/** Words a gap as an issue. */
import { listOf } from '../../base/describe.js';
import type { Issue } from '../../base/issue.js';
import { isNode, type Node, type Statement } from '../markup/graph.js';
import { describeValue, issueAt, typeNameOf } from '../markup/issues.js';
import type { Found } from './rules/find.js';
import type { Gap } from './rules/gaps.js';

/** The codes and verbs for what is required, and for what is recommended. */
export const DEMAND = { absent: 'required', bad: 'unusable-value', asks: 'requires', must: 'must' };
export const WISH = { absent: 'recommended', bad: 'doubtful-value', asks: 'recommends', must: 'should' };

export function issueFor(gap: Gap, feature: string, tone: typeof DEMAND, severity: Issue['severity']): Issue {
  const { absent, bad, asks, must } = tone;
  switch (gap.kind) {
    case 'invalid':
      return { ...gap.issue, severity };
    case 'unusable': {
      const { value, statement, inverse } = gap.found;
      const subject = statement ? `"${statement.property}"` : `The item with this "${inverse!.property}"`;
      const message = `${subject} ${must} be ${gap.expected}, not ${describeValue(value)}. ${gap.fix}`;
      return issueAt(statement ?? inverse!, severity, bad, message.trimEnd());
    }
    case 'clash': {
      const message = `${listOf(gap.paths.map(quoted), 'and')} ${must} ${gap.demand}.`;
      return below(issueAt(placeOfMissing(gap.within), severity, bad, message), gap.paths[0]!.split('.')[0]!);
    }
    case 'missing': {
      const { within, paths } = gap;
      // What is stated, and yet missing, is empty.
      const empty = paths.find((path) => isNode(within.value) && within.value.outgoing.has(path));
      const message = `${feature} ${asks} ${paths.map(quoted).join(' or ')}. ${remedy(within, paths, empty)}`;
      return below(issueAt(placeOfMissing(within), severity, absent, message), empty ?? paths[0]!);
    }
  }
}

export function placeOfMissing({ value, statement }: Found): Node | Statement {
  return isNode(value) ? value : statement!;
}

function remedy({ value, statement }: Found, paths: readonly string[], empty: string | undefined): string {
  if (!isNode(value)) return `Make "${statement!.property}" an item that has it, in place of text.`;
  if (empty) return `This ${typeNameOf(value)}'s "${empty}" is empty. Fill it in.`;
  return `Add ${paths.length > 1 ? 'one' : 'it'} to this ${typeNameOf(value)}.`;
}

function below(issue: Issue, path: string): Issue {
  return { ...issue, path: [...issue.path, ...path.split('.')] };
}

function quoted(path: string): string {
  return `"${path}"`;
}
