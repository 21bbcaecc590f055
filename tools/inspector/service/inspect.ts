import { RULES_DATE } from '../../../src/validate/rich-results/features.js';
import { findingsOf, type Findings } from '../markup/findings.js';
import { readMarkup, type Input } from '../markup/read.js';
import { treeOf, type Branch } from '../markup/tree.js';
import { jsonReply, type Reply } from './reply.js';

export interface Inspection extends Omit<Findings, 'graph'> {
  /** The decoded text that lines and columns count in. */
  source: string;
  url?: string;
  items: Branch[];
  rulesDate: string;
}

/** `/inspect`: all that the page shows about some markup. */
export async function inspect(_query: URLSearchParams, input: () => Promise<Input>): Promise<Reply> {
  const markup = readMarkup(await input());
  const { graph, ...findings } = findingsOf(markup);
  const inspection: Inspection = {
    ...findings,
    source: markup.text,
    url: markup.url,
    items: treeOf(graph),
    rulesDate: RULES_DATE,
  };
  return jsonReply(inspection);
}
