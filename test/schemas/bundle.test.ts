import { runInNewContext } from 'node:vm';
import { build, type Platform } from 'esbuild';
import { describe, expect, it } from 'vitest';

async function bundle(contents: string, platform: Platform) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    metafile: true,
    format: 'iife',
    platform,
  });
  return { code: outputFiles[0]!.text, loaded: Object.keys(metafile.inputs) };
}

describe('bundles', () => {
  it('of the main entry point load nothing of the vocabulary classes', async () => {
    const { loaded } = await bundle(`export * from '../../src/index.ts';`, 'browser');
    expect(loaded).toContain('src/hydrate/hydrate.ts');
    expect(loaded.filter((file) => file.startsWith('src/schemas/'))).toEqual([]);
  });

  it.each(['browser', 'node'] as const)(
    'for %s keep only the imported classes, and run',
    async (platform) => {
      const { code } = await bundle(
        `import { fromJsonLd, Person } from '../../src/schemas/index.ts';
       const page = fromJsonLd('{"@type": "person", "@context": "https://schema.org"}');
       report(page.find(Person).types[0], page.issues[0].line);`,
        platform,
      );
      const reported: unknown[] = [];
      runInNewContext(code, { URL, report: (...values: unknown[]) => reported.push(...values) });
      expect(reported).toEqual(['Person', 1]);
      expect(code.match(/classOf\("\w+"\)/g)).not.toContain('classOf("Volcano")');
    },
  );
});
