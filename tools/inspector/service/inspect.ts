import type { MarkupGraph } from '../../../src/validate/markup/graph.js';
import { typeNameOf } from '../../../src/validate/markup/issues.js';
import { RULES_DATE } from '../../../src/validate/rich-results/features.js';
import { findingsOf, type Findings } from '../markup/findings.js';
import { readMarkup, type Input } from '../markup/read.js';
import { treeOf, type Branch } from '../markup/tree.js';
import { FORMAT_CHOICES, type FormatChoice } from './format-choices.js';
import { jsonReply, type Reply } from './reply.js';

export interface Inspection extends Omit<Findings, 'graph'> {
  /** The decoded text that lines and columns count in. */
  source: string;
  url?: string;
  items: Branch[];
  /** The types of the top-level items that no rich result is for, nor for anything in them. */
  withoutRichResult: string[];
  rulesDate: string;
  formats: FormatChoice[];
}

/** `/inspect`: all that the page shows about some markup. */
export async function inspect(_query: URLSearchParams, input: () => Promise<Input>): Promise<Reply> {
  const markup = readMarkup(await input());
  const { graph, ...findings } = findingsOf(markup);
  const inspection: Inspection = {
    ...findings,
    source: markup.text,
    url: markup.url,
    items: treeOf(graph, findings.issues),
    withoutRichResult: typesWithout(findings.richResults, graph),
    rulesDate: RULES_DATE,
    formats: FORMAT_CHOICES,
  };
  return jsonReply(inspection);
}

/** An item that another points at, as an article does at its author, takes part in that one's results. */
function typesWithout(verdicts: Findings['richResults'], { topLevel }: MarkupGraph): string[] {
  // A path starts with its item's position only where there are several.
  const judged = new Set(verdicts.map(({ path }) => (topLevel.length > 1 ? path[0] : 0)));
  const idle = topLevel.filter(
    ({ incoming }, position) => !judged.has(position) && !(judged.size && incoming.size),
  );
  return [...new Set(idle.map(typeNameOf))];
}
