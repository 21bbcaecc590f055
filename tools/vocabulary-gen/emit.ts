import type { Release } from './release.js';

/** Source text by path, relative to the project. */
export type GeneratedFiles = Record<string, string>;

/** A generated module, under the credit that schema.org's licence asks for. */
export function generatedModule(release: Release, parts: readonly string[]): string {
  const credit = `// Generated from schema.org ${release.version} (https://schema.org, CC BY-SA 3.0). Do not edit.`;
  return `${[credit, ...parts].join('\n\n')}\n`;
}
