import Module, { createRequire, register } from 'node:module';
import { Build, type BuildSettings } from '../typescript/build.js';

type ResolveFilename = (
  specifier: string,
  parent?: { filename?: string | null },
  ...rest: unknown[]
) => string;

/** Makes `import` and `require` in this process load the user's sources as their compiler builds them. */
export function useBuild(settings: BuildSettings, files: readonly string[]): void {
  const build = new Build(settings);
  build.compile(files);
  register('./import-hooks.js', import.meta.url, { data: settings });
  hookRequire(build);
}

/** Node 20 has no public hook for `require`. This is the one that ts-node and tsx use. */
function hookRequire(build: Build): void {
  const loader = Module as unknown as { _resolveFilename: ResolveFilename };
  const nextResolve = loader._resolveFilename.bind(Module);

  function resolveFile(...[specifier, parent, ...rest]: Parameters<ResolveFilename>): string {
    const importer = parent?.filename;
    const source = importer && build.sourceOf(importer);
    if (source) return build.resolve(specifier, source) ?? createRequire(source).resolve(specifier);
    try {
      return nextResolve(specifier, parent, ...rest);
    } catch (error) {
      const twin = importer && build.resolve(specifier, importer);
      if (twin) return twin;
      throw error;
    }
  }

  loader._resolveFilename = (...args) =>
    Module.isBuiltin(args[0]) ? args[0] : build.runnable(resolveFile(...args));
}
