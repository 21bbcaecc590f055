/** Brings whatever a check is given to one form. */
import type { Issue } from '../../base/issue.js';
import { isPlain, toList } from '../../base/objects.js';
import { toJsonLd } from '../../jsonld/to-json-ld.js';
import { fromJsonLd } from '../../read/from-json-ld.js';
import type { Page } from '../../read/page.js';
import { syntaxOf } from '../../schemas/syntax.js';
import type { Thing } from '../../schemas/thing.js';
import { plainValues } from '../../schemas/values.js';
import { buildGraph, type MarkupGraph } from './graph.js';

export interface CheckOptions {
  /** The document's own address. Relative ids are resolved against it, and its fragments count as local. */
  baseUrl?: string;
}

/** The graph to check, and what reading it had to repair. */
export function readInput(
  input: string | object,
  { baseUrl }: CheckOptions = {},
): { graph: MarkupGraph; issues: readonly Issue[] } {
  if (baseUrl !== undefined && !URL.canParse(baseUrl))
    throw new TypeError(`baseUrl must be an absolute URL, not "${baseUrl}".`);
  const { items, issues } = contentOf(input, baseUrl);
  return { graph: buildGraph(items, baseUrl), issues };
}

function contentOf(input: string | object, baseUrl: string | undefined): Pick<Page, 'items' | 'issues'> {
  if (typeof input === 'string') return fromJsonLd(input, { baseUrl });
  if (typeof input !== 'object' || input === null) {
    throw new TypeError(
      `A check takes entities, a page or JSON-LD, not ${input === null ? 'null' : typeof input}.`,
    );
  }
  if (isPage(input)) return { items: contentOf(input.items, baseUrl).items, issues: input.issues };

  const parts = toList<unknown>(input);
  // Things that were read keep their lines that way. Publishing them first would lose those.
  if (areAsRead(parts)) return { items: [...parts], issues: [] };
  if (parts.every(isPlain)) return fromJsonLd(input, { baseUrl });
  if (!parts.some(isPlain)) return fromJsonLd(toJsonLd(input, { baseUrl }), { baseUrl });
  return fromJsonLd(
    parts.map((part) => (isPlain(part) ? part : toJsonLd(part as object, { baseUrl }))),
    { baseUrl },
  );
}

function isPage(input: object): input is Page {
  return typeof (input as Page).findAll === 'function' && Array.isArray((input as Page).items);
}

/** Whether these are Things from a reader, and nobody has since put anything else into them. */
function areAsRead(parts: readonly unknown[]): parts is readonly Thing[] {
  const reached = new Set(parts);
  for (const part of reached) {
    if (typeof part !== 'object' || part === null || !syntaxOf(part)) return false;
    const thing = part as Thing;
    const values = [
      ...thing.propertyNames.flatMap((name) => thing.all(name)),
      ...plainValues(Object.values(thing['@reverse'] ?? {})),
    ];
    for (const value of values)
      if (typeof value === 'object' || typeof value === 'bigint') reached.add(value);
  }
  return true;
}
