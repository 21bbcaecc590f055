import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('./src', import.meta.url));

/** Tests that need more than a checkout, each kind in the folder of its name. */
const tiers = ['conformance', 'package', 'browser'];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^entity-ld$/, replacement: `${source}/index.ts` },
      { find: /^entity-ld\/([a-z-]+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: tiers.map((tier) => `test/${tier}/**`),
        },
      },
      ...tiers.map((name) => ({
        extends: true as const,
        test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: 600_000, hookTimeout: 600_000 },
      })),
    ],
  },
});
