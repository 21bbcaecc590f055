import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';

/** Each thing's own data, with the things inside it by their position, so that cycles compare too. */
export function snapshot(page: { items: object[]; issues: { code: string }[] }): string {
  const things = new Map(page.items.map((thing, position) => [thing, position]));
  const plain = (value: any): unknown => {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(plain);
    if (!('syntax' in value)) return Object.entries(value).map(plain);
    if (!things.has(value)) things.set(value, things.size);
    return { thing: things.get(value) };
  };
  const described = [];
  for (const [thing] of things as Map<any, number>)
    described.push([thing.syntax, thing.types, Object.entries(thing).map(plain)]);
  return JSON.stringify([page.items.length, described, page.issues.map(({ code }) => code).sort()], null, 1);
}

/** Bundles the library for a browser. The result puts `readDom` and `snapshot` on a page's global object. */
export async function domReader(): Promise<(page: Page) => Promise<void>> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { readDom } from 'entity-ld/html'; Object.assign(globalThis, { readDom, snapshot: ${snapshot} });`,
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
    },
    bundle: true,
    write: false,
    minify: true,
  });
  return (page) => page.evaluate(`${outputFiles[0].text};undefined`);
}
