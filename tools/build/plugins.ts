import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import { manifest, moduleOf, type Format } from './manifest.js';

const STAND_INS = resolve('src/base/peers');

const checkoutPath = (id: string): string => relative('.', id).replaceAll(sep, '/');

/**
 * Each of "imports" in package.json stands for the package of its name, or else for the source of its "node"
 * target. ES modules leave the choice to the environment, and CommonJS has the "node" target built in.
 */
export function conditionalImports(format: Format): Plugin {
  const choices = Object.entries(manifest.imports).map(([name, { node }]) => ({
    name,
    source: resolve(`${moduleOf(node)}.ts`),
  }));
  return {
    name: 'conditional-imports',
    resolveId(specifier, importer) {
      if (!importer) return undefined;
      const file = resolve(importer, '..', specifier.replace(/\.js$/, '.ts'));
      const choice = choices.find(({ name, source }) => name === `#${specifier}` || source === file);
      if (!choice || importer.startsWith(STAND_INS)) return undefined;
      return format === 'esm' ? { id: choice.name, external: true } : choice.source;
    },
  };
}

/** Keeps `import.meta.url` at the place that a module has in the checkout, whichever chunk it ends in. */
export function keepModuleUrls(): Plugin {
  const root = '__rootUrl';
  return {
    name: 'keep-module-urls',
    transform: {
      filter: { code: 'import.meta.url' },
      handler(code, id) {
        const url = `new URL('${checkoutPath(id).replace(/\.ts$/, '.js')}', ${root}).href`;
        // No line moves, so the source map stands.
        return { code: code.replaceAll('import.meta.url', url), map: null };
      },
    },
    intro({ fileName, modules }) {
      if (!Object.values(modules).some(({ code }) => code?.includes(root))) return '';
      return `const ${root} = new URL('${posix.relative(posix.dirname(fileName), '.')}/', import.meta.url);`;
    },
  };
}

/** Puts the licence of each package that was copied into the bundle beside it. */
export function keepLicences(): Plugin {
  return {
    name: 'keep-licences',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      const packages = ids.flatMap(
        (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(checkoutPath(id))?.[0] ?? [],
      );
      for (const folder of new Set(packages)) {
        const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        if (!licence) this.error(`${folder} has no licence file, so it cannot be copied into dist/.`);
        const fileName = `licences/${folder.split('node_modules/').at(-1)}.txt`;
        if (!(fileName in bundle))
          this.emitFile({ type: 'asset', fileName, source: readFileSync(join(folder, licence)) });
      }
    },
  };
}
