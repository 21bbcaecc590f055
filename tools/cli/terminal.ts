import { once } from 'node:events';
import { unicodeEscape } from '../../src/base/describe.js';
import { EXIT, type ExitCode } from './errors.js';

type Output = NodeJS.WritableStream & { isTTY?: boolean; columns?: number };

/** The part of `process` that a command may touch. */
export interface Streams {
  stdin: AsyncIterable<Uint8Array>;
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

const CLEAR_LINE = '\r\x1b[2K';

/** Data goes to standard output, messages and progress to standard error. */
export class Terminal {
  /** Colours text for standard output, where that is wanted. */
  readonly paint: Paint;
  #exitCode: ExitCode = EXIT.fine;
  #showsProgress = false;

  constructor(readonly streams: Streams) {
    this.paint = painterFor(streams.stdout, streams.env);
  }

  get exitCode(): ExitCode {
    return this.#exitCode;
  }

  /** Records an outcome. The command goes on, and ends with the worst one. */
  exitWith(code: ExitCode): void {
    if (code > this.#exitCode) this.#exitCode = code;
  }

  /** Writes data as it is, and waits for a slow reader so that output never piles up in memory. */
  async print(text: string): Promise<void> {
    this.clearProgress();
    if (!this.streams.stdout.write(text)) await once(this.streams.stdout, 'drain');
  }

  /** Writes a message. Its line breaks stay, and other control characters are shown as escapes. */
  say(message: string): void {
    this.#writeMessage('', message);
  }

  /** Writes an error message and makes the command end with 2. */
  fail(message: string): void {
    this.#writeMessage(`${painterFor(this.streams.stderr, this.streams.env)('red', 'error:')} `, message);
    this.exitWith(EXIT.badInput);
  }

  /** Shows one line that the next output replaces. Pipes and logs get nothing. */
  showProgress(text: string): void {
    const { stderr, env } = this.streams;
    if (!stderr.isTTY || env.TERM === 'dumb') return;
    stderr.write(CLEAR_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) this.streams.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }

  #writeMessage(label: string, message: string): void {
    this.clearProgress();
    this.streams.stderr.write(`${label}${message.split('\n').map(printable).join('\n')}\n`);
  }
}

/** One line that a terminal can only show: control characters and direction overrides become `\u` escapes. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape);
}

/** The same for a document. Its layout stays, and JSON, YAML and the RDF formats all read these escapes back. */
export function printableDocument(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, unicodeEscape);
}

/** `count(1, 'file')` gives `1 file`, and `count(2, 'file')` gives `2 files`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function painterFor(output: Output, env: Streams['env']): Paint {
  const wanted = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : output.isTTY && env.TERM !== 'dumb';
  return wanted && !env.NO_COLOR
    ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`
    : (_, text) => text;
}
