/** The frameworks ask for a newer Node than the package does. */
import { delimiter, join } from 'node:path';
import type { Folder } from '../support/folders.js';

/** The oldest release that is tested here. All five frameworks accept it. */
const NODE = '24.16.0';

/** Where this Node is too old, puts conda-forge's build first on the path. */
export async function useRecentNode(root: Folder): Promise<void> {
  if (process.versions.node.localeCompare(NODE, 'en', { numeric: true }) >= 0) return;
  if ((await root.run('micromamba', '--version')).code !== 0) {
    throw new Error(
      `The frameworks need Node ${NODE} or later, and this is ${process.version}. Run the tests with such a Node, or install micromamba, with which they fetch one.`,
    );
  }
  const prefix = join(root.path, 'node');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await root.output('micromamba', 'create', '--yes', '--prefix', prefix, ...channel, `nodejs=${NODE}`);
  process.env.PATH = [join(prefix, 'bin'), process.env.PATH].join(delimiter);
}
