import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';
import { block, read, scope } from '../support/pages.js';
import { HOSTILE_PAGES } from './hostile-pages.js';

describe('each limit is adjustable', () => {
  const nested = scope(
    'Book',
    scope('Person', scope('Place', '', 'itemprop=homeLocation'), 'itemprop=author'),
  );
  const accented = block({ name: 'é€😀' });

  it.each([
    ['maxDepth', nested, 3],
    ['maxOpenElements', nested, 5],
    ['maxNodes', nested, 8],
    ['maxBytes', accented, Buffer.byteLength(accented)],
  ])('%s', (limit, html, enough) => {
    expect(read(html, { [limit]: enough }).items).toHaveLength(1);
    expect(() => read(html, { [limit]: enough - 1 })).toThrow(limit);
  });
});

describe('in a process with 512 MB of heap and one minute', () => {
  const folder = mkdtempSync(join(tmpdir(), 'entity-ld-'));
  const outfile = join(folder, 'hostile-pages.mjs');
  buildSync({
    entryPoints: [fileURLToPath(new URL('hostile-pages.ts', import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each(Object.entries(HOSTILE_PAGES).map(([name, [outcome]]) => [name, outcome]))(
    '%s: %s',
    async (name, outcome) => {
      const child = await promisify(execFile)(process.execPath, ['--max-old-space-size=512', outfile, name], {
        timeout: 60_000,
      });
      expect(child.stdout).toBe(`${outcome}\n`);
    },
  );
});
