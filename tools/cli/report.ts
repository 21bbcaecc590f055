/** The report of `entity-ld check`, written file by file, and the lines that `lint` has in common with it. */
import { listOf } from '../../src/base/describe.js';
import type { Issue } from '../../src/base/issue.js';
import { inSourceOrder } from '../../src/validate/markup/issues.js';
import type { Verdict } from '../inspector/markup/findings.js';
import type { ReportOptions } from './options.js';
import { count, printable, printableDocument, type Paint } from './terminal.js';

export interface FileReport {
  file: string;
  /** The number of top-level items. */
  items: number;
  issues: Issue[];
  richResults: Verdict[];
  /** Why the file could not be read. */
  unreadable?: string;
}

export interface Summary {
  passed: boolean;
  files: number;
  items: number;
  errors: number;
  warnings: number;
  unreadable: number;
}

/** Each step gives the text to print next. */
interface Report {
  file(entry: FileReport): string;
  end(summary: Summary): string;
}

interface Line {
  place: Pick<Issue, 'line' | 'column'>;
  text: string;
  standsAlone?: boolean;
}

const LISTED_REPEATS = 5;

const SEVERITY_COLOURS = { error: 'red', warning: 'yellow' } as const;

const STATUSES = {
  eligible: ['green', 'eligible'],
  ineligible: ['red', 'not eligible'],
  retired: ['yellow', 'retired'],
} as const;

/** `page.html:12:5`, which editors and terminals turn into a link. */
export function placeOf(file: string, { line, column }: Pick<Issue, 'line' | 'column'>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function textReport(paint: Paint, listsVerdicts: boolean): Report {
  return {
    file({ file, items, issues, richResults, unreadable }) {
      if (unreadable) return '';
      const lines = [
        ...withOneWishEach(issues, richResults).map((issue) => issueLine(issue, paint)),
        ...(listsVerdicts ? richResults : []).map((verdict) => verdictLine(verdict, paint)),
      ];
      const body = foldRepeats(lines).map(([first, ...repeats]) => {
        const others = repeats.length ? paint('dim', ` (also at ${linesOf(repeats)})`) : '';
        return `  ${printable(placeOf(file, first.place))}: ${first.text}${others}`;
      });
      const heading = `${paint('bold', printable(file))}: ${items ? count(items, 'item') : 'no structured data'}`;
      return `${[heading, ...body].join('\n')}\n\n`;
    },

    end: (summary) =>
      summaryLine(summary, `${count(summary.items, 'item')} in ${count(summary.files, 'file')}`, paint),
  };
}

/** The issues that make a run fail. */
export function failures(issues: Issue[], { strict }: ReportOptions): Issue[] {
  return issues.filter(({ severity }) => strict || severity === 'error');
}

export function summaryLine(
  {
    passed,
    errors,
    warnings,
    unreadable,
  }: Pick<Summary, 'passed' | 'errors' | 'warnings'> & Partial<Summary>,
  scope: string,
  paint: Paint,
): string {
  const counts = [count(errors, 'error'), count(warnings, 'warning')];
  if (unreadable) counts.push(count(unreadable, 'unreadable input'));
  return `${passed ? paint('green', 'Passed') : paint('red', 'Failed')}: ${counts.join(', ')} (${scope}).\n`;
}

export function issueText({ severity, message, code }: Issue, paint: Paint): string {
  return `${paint(SEVERITY_COLOURS[severity], severity)}: ${printable(message)} ${paint('dim', `[${code}]`)}`;
}

/** All the recommended properties that an item lacks, for whichever feature, become one issue. */
function withOneWishEach(issues: Issue[], verdicts: Verdict[]): Issue[] {
  const others = issues.filter(({ code }) => code !== 'recommended');
  if (others.length === issues.length) return issues;
  const byItem = new Map<string, Verdict[]>();
  for (const verdict of verdicts.filter(({ recommended }) => recommended.length)) {
    const key = JSON.stringify(verdict.path);
    byItem.set(key, [...(byItem.get(key) ?? []), verdict]);
  }
  return inSourceOrder([...others, ...Array.from(byItem.values(), wishOf)]);
}

function wishOf(verdicts: Verdict[]): Issue {
  const { type, path, line, column } = verdicts[0]!;
  const names = [...new Set(verdicts.flatMap(({ recommended }) => recommended))].map((name) => `"${name}"`);
  const features = verdicts.map(({ feature }) => feature);
  const message =
    `${listOf(features, 'and')} ${features.length > 1 ? 'recommend' : 'recommends'} ${listOf(names, 'and')}. ` +
    `Add ${names.length > 1 ? 'them' : 'it'} to this ${type}.`;
  return { code: 'recommended', path, message, severity: 'warning', line, column };
}

function issueLine(issue: Issue, paint: Paint): Line {
  return { place: issue, text: issueText(issue, paint), standsAlone: issue.severity === 'error' };
}

function verdictLine(verdict: Verdict, paint: Paint): Line {
  const [colour, label] = STATUSES[verdict.status];
  const name = verdict.name === undefined ? '' : ` for "${printable(verdict.name)}"`;
  return { place: verdict, text: `${paint(colour, label)}: ${verdict.feature}${name}` };
}

/** Fifty reviews from one template have the same warning, and once is enough to read it. */
function foldRepeats(lines: Line[]): [Line, ...Line[]][] {
  const groups = new Map<string | Line, [Line, ...Line[]]>();
  for (const line of lines) {
    const key = line.standsAlone ? line : line.text;
    const group = groups.get(key);
    if (group) group.push(line);
    else groups.set(key, [line]);
  }
  return [...groups.values()];
}

function linesOf(repeats: Line[]): string {
  const places = repeats.slice(0, LISTED_REPEATS).map(({ place }) => `${place.line}:${place.column}`);
  const rest = repeats.length - places.length;
  return places.join(', ') + (rest ? ` and ${rest} more` : '');
}

/** One JSON document, with a line for each file. */
export function jsonReport(listsVerdicts: boolean): Report {
  const opening = '{"files":[';
  let written = 0;
  return {
    file(entry) {
      const json = JSON.stringify(listsVerdicts ? entry : { ...entry, richResults: [] });
      return `${written++ ? ',' : opening}\n${printableDocument(json)}`;
    },
    end: (summary) => `${written ? '' : opening}\n],"summary":${JSON.stringify(summary)}}\n`,
  };
}
