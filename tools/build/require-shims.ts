import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

type Exports = Record<string, string | { import: { default: string }; 'module-sync': string }>;

/**
 * Where Node can require an ES module, `require` gets the one that `import` gets, and so one instance.
 * It goes through `module.require`, since on Node 20 the `require` of a .cts file under tsx cannot link one.
 */
export function writeRequireShims(root: string): void {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: Exports };
  for (const target of Object.values(exports).filter((target) => typeof target !== 'string')) {
    const shim = target['module-sync'];
    const module = posix.relative(posix.dirname(shim), target.import.default);
    mkdirSync(join(root, dirname(shim)), { recursive: true });
    writeFileSync(join(root, shim), `module.exports = module.require('${module}');\n`);
  }
}
