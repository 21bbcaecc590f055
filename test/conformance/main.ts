import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const [folder, ...filters] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error('Usage: npm run conformance -- <corpora folder> [test file filter]');
  process.exit(2);
}

const { status } = spawnSync('vitest', ['run', '--project', 'conformance', ...filters], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
  env: { ...process.env, CORPORA: resolve(folder) },
});
process.exit(status ?? 1);
