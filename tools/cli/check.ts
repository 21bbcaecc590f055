import { findingsOf } from '../inspector/markup/findings.js';
import { eachDocument } from './each-document.js';
import { EXIT } from './errors.js';
import type { InputOptions, ReportOptions } from './options.js';
import { failures, jsonReport, textReport, type FileReport, type Summary } from './report.js';
import { listSources } from './sources.js';
import type { Terminal } from './terminal.js';

export type CheckOptions = InputOptions & ReportOptions;

export async function check(args: string[], options: CheckOptions, terminal: Terminal): Promise<void> {
  const sources = await listSources(args, options, terminal.streams.stdin);
  const report = options.json ? jsonReport(!options.quiet) : textReport(terminal.paint, !options.quiet);
  const summary: Summary = { passed: true, files: 0, items: 0, errors: 0, warnings: 0, unreadable: 0 };

  for await (const outcome of eachDocument(sources, options, terminal, findingsOf)) {
    const entry: FileReport = { file: outcome.source.name, items: 0, issues: [], richResults: [] };
    if ('failure' in outcome) {
      entry.unreadable = outcome.failure;
      summary.unreadable++;
    } else {
      const { graph, errors, warnings, issues, richResults } = outcome.result;
      Object.assign(entry, { items: graph.topLevel.length, issues, richResults });
      summary.files++;
      summary.items += entry.items;
      summary.errors += errors;
      summary.warnings += warnings;
      if (failures(issues, options).length) terminal.exitWith(EXIT.findings);
    }
    const shown = options.quiet ? onlyFailures(entry, options) : entry;
    if (shown) await terminal.print(report.file(shown));
  }
  await terminal.print(report.end({ ...summary, passed: terminal.exitCode === EXIT.fine }));
}

function onlyFailures(entry: FileReport, options: CheckOptions): FileReport | undefined {
  const issues = failures(entry.issues, options);
  return issues.length || entry.unreadable ? { ...entry, issues } : undefined;
}
