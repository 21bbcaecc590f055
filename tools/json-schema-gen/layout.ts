import { dirname, parse, posix, relative, sep } from 'node:path';
import type { FoundClass } from './child/protocol.js';
import { GenerationError } from './errors.js';
import { shown } from './paths.js';

export const SUFFIX = '.schema.json';

/**
 * Where each class's schema goes, with `/` between folders. Classes that would share a path each get a folder
 * named after their file and, if they share that too, go by the name that they are exported by.
 */
export function layOut(classes: readonly FoundClass[], root: string): Map<FoundClass, string> {
  const folderOf = ({ file }: FoundClass): string => relative(root, dirname(file)).replaceAll(sep, '/');
  const ownFolderOf = (found: FoundClass): string => posix.join(folderOf(found), parse(found.file).name);
  const choices = [
    (found: FoundClass) => pathOf(folderOf(found), found.name),
    (found: FoundClass) => pathOf(ownFolderOf(found), found.name),
    (found: FoundClass) => pathOf(ownFolderOf(found), found.aliases[0] ?? 'default'),
  ];
  const paths = new Map<FoundClass, string>();
  let unplaced = classes;
  for (const choose of choices) {
    for (const found of unplaced) paths.set(found, choose(found));
    unplaced = clashes(paths);
  }
  if (unplaced.length === 0) return paths;
  const list = unplaced.map(({ name, file }) => `${name} in ${shown(file)}`).join(' and ');
  throw new GenerationError(`${list} would share a schema file. Give one the class option { name: '…' }.`);
}

export function pathOf(folder: string, name: string): string {
  return posix.join(folder, name.replace(/[^\p{ID_Continue}$.-]/gu, '_') + SUFFIX);
}

/** Letter case does not tell files apart on macOS and Windows. */
function clashes(paths: Map<FoundClass, string>): FoundClass[] {
  const uses = new Map<string, number>();
  for (const path of paths.values()) uses.set(path.toLowerCase(), (uses.get(path.toLowerCase()) ?? 0) + 1);
  return [...paths].filter(([, path]) => uses.get(path.toLowerCase())! > 1).map(([found]) => found);
}
