import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Folder } from '../support/folders.js';
import { FIRST_EXAMPLE, LEGACY, MADE, root, TSC, tsconfig } from './consumer.js';
import { install } from './install.js';

/** The working tree as a repository of its own, so that changes count before they are committed. */
async function commitWorkingTree(): Promise<string> {
  const copy = new Folder(join(root, 'repository'));
  const files = await new Folder('.').output(
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(copy.path, file));
  await copy.output('git', 'init');
  await copy.output('git', 'add', '.');
  await copy.output(
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@shop.example',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  return `git+${pathToFileURL(copy.path).href}`;
}

test('an install from a git URL builds itself, and runs the first example and the command', async () => {
  const project = await install(join(root, 'from-git'), { 'entity-ld': await commitWorkingTree() });
  project.write({ 'example.mts': FIRST_EXAMPLE, 'tsconfig.json': tsconfig(LEGACY) });
  await project.output('node', TSC);
  expect(JSON.parse(await project.output('node', 'example.mjs'))).toEqual(MADE);
  await project.output('npx', '--no', 'entity-ld', 'schema', 'example.mjs', '--out', 'schemas');
  expect(project.list('schemas')).toEqual(['Book.schema.json']);
});
