import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Reply } from './reply.js';

const FOLDER = new URL('../page/', import.meta.url);

const TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.svg', 'image/svg+xml'],
]);

/** The page's files by path. They are read at the start, so that no request ever names a file. */
export function loadPageFiles(): Map<string, Reply> {
  const files = new Map<string, Reply>();
  for (const name of readdirSync(FOLDER)) {
    const type = TYPES.get(extname(name));
    if (type)
      files.set(name === 'index.html' ? '/' : `/${name}`, {
        type,
        body: readFileSync(new URL(name, FOLDER), 'utf8'),
      });
  }
  return files;
}
