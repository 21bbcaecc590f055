/** Node's hooks for `import`: each import is resolved from the source's place, and leads into the build. */
import type { InitializeHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Build, type BuildSettings } from '../typescript/build.js';

let build: Build;

export const initialize: InitializeHook<BuildSettings> = (settings) => {
  build = new Build(settings);
};

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (!context.parentURL?.startsWith('file:')) return nextResolve(specifier, context);
  const importer = fileURLToPath(context.parentURL);
  const source = build.sourceOf(importer);
  const preferred = source && build.resolve(specifier, source);
  if (preferred) return moduleAt(preferred);

  let found;
  try {
    found = await nextResolve(specifier, { ...context, parentURL: pathToFileURL(source ?? importer).href });
  } catch (error) {
    // Node names the missing file, which for "#models/book" only it can work out.
    const { url } = error as { url?: string };
    const twin = build.resolve(url?.startsWith('file:') ? fileURLToPath(url) : specifier, source ?? importer);
    if (twin) return moduleAt(twin);
    throw error;
  }
  const file = found.url.startsWith('file:') && fileURLToPath(found.url);
  return file && build.runnable(file) !== file ? moduleAt(file) : found;
};

/** Bundlers import JSON without the attribute that Node asks for. */
function moduleAt(file: string): ReturnType<ResolveHook> {
  const url = pathToFileURL(build.runnable(file)).href;
  return { url, shortCircuit: true, ...(file.endsWith('.json') && { importAttributes: { type: 'json' } }) };
}
