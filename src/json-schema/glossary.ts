/** schema.org's own descriptions. Only this file imports them, which keeps them out of other entry points. */
import { RELEASE } from '../vocabulary/lookup.js';
import { DESCRIPTIONS } from './generated/descriptions.js';

export const CREDIT = `Descriptions are from schema.org ${RELEASE} (https://schema.org), under CC BY-SA 3.0.`;

let byTerm: Map<string, string> | undefined;

export function descriptionOf(term: string): string | undefined {
  byTerm ??= new Map(DESCRIPTIONS.split('\n').map((line) => line.split('\t') as [string, string]));
  return byTerm.get(term);
}
