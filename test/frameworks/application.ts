/** Installs, builds and serves the applications of examples/, outside the checkout. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, onTestFinished, vi } from 'vitest';
import { Folder, temporaryFolder } from '../support/folders.js';
import { useRecentNode } from './node.js';

/**
 * With the examples' exact versions, this date holds every dependency still, without five lockfiles.
 * Move it when an example, or the package, asks for a newer version of something.
 */
const PUBLISHED_BEFORE = '2026-12-21';
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund', `--before=${PUBLISHED_BEFORE}`];

/** A folder named here is kept, so that the next run need not install the frameworks again. */
const kept = process.env.FRAMEWORKS_FOLDER;
const root = new Folder(kept ?? temporaryFolder('frameworks'));
afterAll(() => void (kept || rmSync(root.path, { recursive: true })));

Object.assign(process.env, {
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
  TZ: 'Pacific/Kiritimati',
});

/** Sees to Node, and gives the path of the packed package. */
export async function prepare(): Promise<string> {
  mkdirSync(root.path, { recursive: true });
  await useRecentNode(root);
  const name = await new Folder('.').output(
    'npm',
    'pack',
    '--ignore-scripts',
    '--pack-destination',
    root.path,
  );
  return join(root.path, name.trim().split('\n').at(-1)!);
}

/** A copy of an example, with the package installed. */
export async function install(name: string, tarball: string): Promise<Folder> {
  const folder = new Folder(join(root.path, name));
  cpSync(join('examples', name), folder.path, { recursive: true });
  // Under CI, Next warns of any first build that finds no folder for its cache.
  if (name === 'next') mkdirSync(join(folder.path, '.next/cache'), { recursive: true });
  rmSync(join(folder.path, 'node_modules/entity-ld'), { recursive: true, force: true });
  await folder.output('npm', ...INSTALL, '--ignore-scripts', '--no-package-lock', '--no-save', tarball);
  return folder;
}

/** Runs a server on loopback for the length of one test. `complaints` gathers its standard error. */
export async function serve(folder: Folder, args: readonly string[]) {
  const port = await freePort();
  const env = { ...process.env, NODE_ENV: 'production', HOST: '127.0.0.1', PORT: String(port) };
  const child = spawn('node', args, { cwd: folder.path, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill('SIGKILL'), await closed));
  const server = { origin: `http://127.0.0.1:${port}`, complaints: '' };
  child.stderr.on('data', (text) => (server.complaints += text));
  await vi.waitFor(() => fetch(`${server.origin}/books/1`), { timeout: 60_000, interval: 200 });
  return server;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
