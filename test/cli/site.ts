import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files into a folder that lasts for one test, and gives its path. */
export function site(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'entity-ld-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const jsonLd = (item: object) =>
  JSON.stringify({ '@context': 'https://schema.org', ...item }, null, 2);

/** The item's first property stands on line 4. */
export const page = (item: object) => `<script type="application/ld+json">\n${jsonLd(item)}\n</script>`;
