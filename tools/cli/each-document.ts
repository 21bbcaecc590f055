import { LimitError } from '../../src/base/limits.js';
import { FetchError } from '../inspector/fetch/errors.js';
import { readMarkup, UnreadableError, type Markup } from '../inspector/markup/read.js';
import { TooLargeError } from '../inspector/read-bytes.js';
import { describeFault, reasonOf, UserError } from './errors.js';
import type { InputOptions } from './options.js';
import type { Source } from './sources.js';
import { printable, type Terminal } from './terminal.js';

export type Outcome<Result> = { source: Source; result: Result } | { source: Source; failure: string };

const INPUT_ERRORS = [UserError, FetchError, UnreadableError, TooLargeError, LimitError];

/**
 * Reads one document at a time, so that memory stays flat, and gives what `work` makes of each.
 * One that fails is reported on standard error and does not stop the rest.
 */
export async function* eachDocument<Result>(
  sources: readonly Source[],
  { charset }: InputOptions,
  terminal: Terminal,
  work: (markup: Markup, source: Source) => Result | Promise<Result>,
): AsyncGenerator<Outcome<Result>> {
  for (const [done, source] of sources.entries()) {
    if (sources.length > 1) terminal.showProgress(`[${done + 1}/${sources.length}] ${source.name}`);
    try {
      yield { source, result: await work(readMarkup({ ...(await source.load()), charset }), source) };
    } catch (error) {
      const failure = isInputError(error) ? reasonOf(error) : describeFault(error);
      terminal.fail(`${printable(source.name)}: ${failure}`);
      yield { source, failure };
    }
  }
}

function isInputError(error: unknown): boolean {
  return INPUT_ERRORS.some((kind) => error instanceof kind) || (error instanceof Error && 'syscall' in error);
}
