/** Node and the compilers read every file as UTF-8, and say nothing where it is not. */
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { lineLocator } from '../../src/read/source.js';
import { shown } from './paths.js';

const ADVICE = 'Save it as UTF-8.';

/** A line for each of these files that is in another encoding. */
export function encodingWarnings(files: readonly string[]): string[] {
  return files.flatMap((file) => {
    const bytes = readFileSync(file);
    // Code starts with ASCII, in which UTF-16 leaves every other byte zero.
    if (bytes.subarray(0, 4).includes(0))
      return `warning: ${shown(file)} is UTF-16, which Node and most tools cannot read. ${ADVICE}`;
    if (isUtf8(bytes)) return [];
    const text = bytes.toString();
    const { line } = lineLocator(text)(text.indexOf('\ufffd'));
    return `warning: ${shown(file)} is not UTF-8, so its text is garbled, first on line ${line}. ${ADVICE}`;
  });
}
