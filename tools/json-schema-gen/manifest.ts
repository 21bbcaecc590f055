/** The list of the files that the command wrote. It never removes or replaces any other. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isPlain } from '../../src/base/objects.js';
import { GenerationError } from './errors.js';
import { SUFFIX } from './layout.js';
import { isInside } from './paths.js';

export const MANIFEST = '.entity-ld.json';

/** The digest of each file, by its path in the output folder. */
export type Manifest = Map<string, string>;

export function readManifest(out: string): Manifest {
  const file = join(out, MANIFEST);
  if (!existsSync(file)) return new Map();
  const json = parseJson(readFileSync(file));
  const entries = isPlain(json) && isPlain(json.files) ? Object.entries(json.files) : undefined;
  if (entries?.every(([path]) => path.endsWith(SUFFIX) && isInside(out, resolve(out, path)))) {
    return new Map(entries as [string, string][]);
  }
  throw new GenerationError(
    `${file} is damaged. Restore it, or remove it and the schema files, and run again.`,
  );
}

export function manifestJson(manifest: Manifest): object {
  return {
    $comment: 'The files that "entity-ld schema" wrote. Commit this with them.',
    files: Object.fromEntries([...manifest.keys()].sort().map((path) => [path, manifest.get(path)])),
  };
}

export function digestOf(json: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(json ?? null))
    .digest('hex')
    .slice(0, 16);
}

/** Of the content and not the bytes, so that a formatter or Git's line ends make no file out of date. */
export function digestOfFile(file: string): string | undefined {
  try {
    return digestOf(parseJson(readFileSync(file)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw Object.assign(error as Error, { path: file });
  }
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
