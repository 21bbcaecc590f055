/** Fails if a folder holds so many files that it wants subfolders. */
import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';

const MAX_FILES = 18;

const tracked = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8' }).split('\0').filter(Boolean);
const folders = tracked.map((file) => posix.dirname(file));
for (const folder of new Set(folders)) {
  const { length } = folders.filter((other) => other === folder);
  if (length <= MAX_FILES) continue;
  console.error(`${folder}/ holds ${length} files, and may hold ${MAX_FILES}. Group some in a subfolder.`);
  process.exitCode = 1;
}
