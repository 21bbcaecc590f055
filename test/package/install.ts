import { Folder } from '../support/folders.js';

/** A new project with these dependencies. */
export async function install(path: string, dependencies: Record<string, string>): Promise<Folder> {
  const folder = new Folder(path).write({ 'package.json': { private: true, dependencies } });
  await folder.output('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  return folder;
}
