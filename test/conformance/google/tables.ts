/** Reads the property tables of Google's guide from their HTML. It knows nothing of our rules. */
import { readdirSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { corpusPath, corpusText } from '../corpora.js';

/** The dotted paths of which any one meets a row. */
export type Row = string[];

export const PAGES = readdirSync(corpusPath('google', 'tables')).map((file) => file.replace('.html', ''));

const PATH = /^[a-z@][\w-]*(?:\.[\w@-]+)*$/;
/** The sentences in which a row lets another property stand in for its own. */
const WAIVER =
  /at least one of|optional if|use either|isn't required if|not required|if the \w+ property isn't available|also supports the|used when \w+ is not/i;

/** The rows of each table of a page whose heading starts with the word. */
export function tablesOf(page: string, heading: 'Required' | 'Recommended'): Row[][] {
  const tables = JSDOM.fragment(corpusText('google', 'tables', `${page}.html`)).querySelectorAll('table');
  return [...tables]
    .filter((table) => table.rows[0]?.textContent!.trim().startsWith(`${heading} properties`))
    .map((table) =>
      [...table.rows]
        .slice(1)
        .map(pathsOf)
        .filter((row) => row.length),
    );
}

function pathsOf({ cells }: HTMLTableRowElement): Row {
  const [name, description] = cells;
  const named = codesIn(name).slice(0, /\(if |parent item/.test(name.textContent!) ? 1 : undefined);
  // A row such as "Rating or review" names its properties in a list or a table of its own.
  if (!named.length && !/\bor\b|^Two/.test(name.textContent!.trim())) return [];
  if (!named.length) return [...(description?.querySelectorAll('li, td:first-child') ?? [])].flatMap(codesIn);
  const text = (description?.textContent ?? '').replace(/\s+/g, ' ');
  const waivers = text.split(/(?<=\.) /).filter((sentence) => WAIVER.test(sentence));
  const others = description
    ? codesIn(description).filter((code) => waivers.some((waiver) => waiver.includes(code)))
    : [];
  return [...new Set([...named, ...others])];
}

function codesIn(element: Element): string[] {
  return [...element.querySelectorAll('code')]
    .flatMap((code) =>
      code
        .textContent!.trim()
        .replace(/^ListItem\./, 'itemListElement.')
        .split(/\s*\|\s*/),
    )
    .filter((text) => PATH.test(text));
}
