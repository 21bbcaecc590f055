import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { hydrate, LimitError, toJsonLd, toRecord, tryHydrate } from 'entity-ld';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { entityClass } from '../support/classes.js';
import { CASES } from './hostile-input.js';

test('each limit is adjustable, and exact', () => {
  const Node = entityClass('Node', 'Person', { name: {}, spouse: { type: () => Node } });
  const record = { spouse: { spouse: { name: 'Ada' } } };
  const entity = hydrate(Node, record, { maxDepth: 3 });
  expect(tryHydrate(Node, record, { maxDepth: 2 }).issues).toMatchObject([
    { code: 'limit', path: ['spouse', 'spouse'] },
  ]);
  expect([toRecord(entity, { maxDepth: 3 }), toJsonLd(entity, { maxDepth: 3, maxNodes: 3 })]).toMatchObject([
    record,
    record,
  ]);
  expect(() => toRecord(entity, { maxDepth: 2 })).toThrow(LimitError);
  expect(() => toJsonLd(entity, { maxDepth: 2 })).toThrow(
    'more than 2 levels of nesting. The maxDepth option',
  );
  expect(() => toJsonLd(entity, { maxNodes: 2 })).toThrow(
    'more than 2 nodes in one document. The maxNodes option',
  );
  expect(() => toJsonLd(entity, { maxDepth: NaN })).toThrow('maxDepth must be a number');
});

describe('in a process with 512 MB of heap, or less, and 60 seconds', () => {
  const folder = mkdtempSync(join(tmpdir(), 'entity-ld-'));
  const outfile = join(folder, 'hostile-input.mjs');
  buildSync({ entryPoints: ['test/limits/hostile-input.ts'], outfile, bundle: true, format: 'esm' });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.entries(CASES).map(([name, [outcome, , heap = 512]]) => [name, outcome, heap] as const))(
    '%s: %s',
    async (name, outcome, heap) => {
      const options = { timeout: 60_000, env: { ...process.env, HOSTILE_CASE: name } };
      const { stdout } = await promisify(execFile)(
        process.execPath,
        [`--max-old-space-size=${heap}`, outfile],
        options,
      );
      expect(stdout).toBe(`${outcome}\n`);
    },
  );
});
