import type { Issue } from '../../base/issue.js';
import type { MarkupGraph } from '../markup/graph.js';
import { readInput, type CheckOptions } from '../markup/input.js';
import { inSourceOrder } from '../markup/issues.js';
import { checkProperty, checkTypes } from './terms.js';
import { checkValue } from './values.js';

/**
 * Checks markup against the schema.org vocabulary: its terms, where its properties stand, and their values.
 * Terms of other vocabularies are left alone.
 *
 * ```ts
 * checkVocabulary({ '@context': 'https://schema.org', '@type': 'Book', auther: 'Ada' });
 * // [{ code: 'unknown-property', path: ['auther'], severity: 'error',
 * //    message: '"auther" is not a schema.org property. Did you mean "author"?' }]
 * ```
 */
export function checkVocabulary(input: string | object, options?: CheckOptions): Issue[] {
  const { graph, issues } = readInput(input, options);
  return inSourceOrder([...issues, ...vocabularyIssues(graph)]);
}

export function* vocabularyIssues({ nodes }: MarkupGraph): Generator<Issue> {
  for (const node of nodes) {
    yield* checkTypes(node);
    for (const statements of node.outgoing.values()) {
      yield* checkProperty(statements[0]!);
      for (const statement of statements) {
        const issue = checkValue(statement);
        if (issue) yield issue;
      }
    }
  }
}
