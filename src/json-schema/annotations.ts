/** What a schema tells its reader of a class or a field. */
import type { Field } from '../model/model.js';
import type { JsonSchema } from '../values/data-type.js';

/** The default description of a type or a property. */
export type Glossary = (term: string) => string | undefined;

interface Notes {
  /** As they are written. */
  readonly examples: readonly unknown[];
  /** Why others cannot be. */
  readonly faults?: readonly string[];
  /** The constraints that refuse more than the schema does. */
  readonly unchecked: readonly string[];
}

export function ofTerms(terms: readonly string[], glossary: Glossary): JsonSchema {
  return described(terms.map(glossary));
}

/** Of the fields that fill one property. */
export function ofFields(fields: readonly Field[], { examples, faults = [], unchecked }: Notes): JsonSchema {
  const comments = [
    ...(unchecked.length > 0 ? [`Not checked in full: ${[...new Set(unchecked)].join(', ')}.`] : []),
    ...faults.map((fault) => `An example is left out. ${fault}`),
  ];
  return {
    ...described(fields.map(({ description }) => description)),
    ...(comments.length > 0 && { $comment: comments.join(' ') }),
    ...(examples.length > 0 && { examples }),
  };
}

export function described(sentences: readonly unknown[]): JsonSchema {
  const description = [...new Set(sentences)].filter(Boolean).join(' ');
  return description ? { description } : {};
}
