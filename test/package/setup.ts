/** Packs dist/ and installs the tarball outside the checkout, once for all the tests of the package. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { Folder, temporaryFolder } from '../support/folders.js';
import { install } from './install.js';

declare module 'vitest' {
  interface ProvidedContext {
    packed: { root: string; tarball: string };
  }
}

/** Installed apart from the package, so that they cannot stand in for a dependency that it fails to declare. */
const TOOLS = {
  jest: '30.5.2',
  'ts-jest': '29.4.15',
  typescript: '6.0',
  'typescript-5': 'npm:typescript@5.2',
  'typescript-7': 'npm:typescript@7.1',
};

export default async function setup(project: TestProject) {
  const root = temporaryFolder('package');
  await new Folder('.').output('npm', 'pack', '--ignore-scripts', '--pack-destination', root);
  const tarball = join(root, readdirSync(root)[0]!);
  await Promise.all([
    install(join(root, 'app'), { 'entity-ld': `file:${tarball}` }),
    install(join(root, 'tools'), TOOLS),
  ]);
  project.provide('packed', { root, tarball });
  return () => rmSync(root, { recursive: true });
}
