/** Loads the user's modules, in a process of its own: they may print, open connections, or exit. */
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as JsonSchemaEntry from '../../../src/json-schema/index.js';
import { isDependency, isInside, shown } from '../paths.js';
import { findInstalled } from '../typescript/installed.js';
import { exportedClasses } from './exported-classes.js';
import type { Answer, Request } from './protocol.js';
import { useBuild } from './use-build.js';

const OWN_PACKAGE = fileURLToPath(new URL('../../..', import.meta.url));

const request = JSON.parse(readFileSync(process.argv[2]!, 'utf8')) as Request;
const answer: Answer = { classes: [], errors: [] };
let loading: string | undefined;

process.on('exit', () => {
  if (loading) answer.errors.push(`${shown(loading)} ended the process, or never finished loading.`);
  writeFileSync(request.answerFile, JSON.stringify(answer));
});
// Work that a module starts on the side, such as connecting to a database, has no bearing on its classes.
process.on('uncaughtException', (error) => console.error(`warning: ${describe(error)}`));

try {
  const modules = await loadModules();
  if (answer.errors.length === 0) await describeClasses(modules);
} catch (error) {
  answer.errors.push(describe(error));
}
process.exit();

async function loadModules(): Promise<Map<string, object>> {
  const realPaths = request.files.map((file) => realpathSync(file));
  if (request.build) useBuild(request.build, realPaths);
  const modules = new Map<string, object>();
  const failures = new Map<string, string>();
  for (loading of request.files) {
    try {
      modules.set(loading, (await import(pathToFileURL(loading).href)) as object);
    } catch (error) {
      // A module that fails takes all its importers with it. Once is enough to hear why.
      if (!failures.has(describe(error))) failures.set(describe(error), shown(loading));
    }
  }
  loading = undefined;
  for (const [reason, file] of failures) answer.errors.push(`${file} cannot be loaded: ${reason}`);
  return modules;
}

async function describeClasses(modules: Map<string, object>): Promise<void> {
  for (const [target, found] of exportedClasses(modules)) {
    answer.classes.push(found);
    const names = [found.name, ...found.aliases];
    if (request.classes && !request.classes.some((name) => names.includes(name))) continue;
    const { toJsonSchema } = await libraryOf(found.file);
    try {
      found.schema = toJsonSchema(target, request.schemaOptions);
    } catch (error) {
      answer.errors.push(`${shown(found.file)}: ${describe(error)}`);
    }
  }
}

/** The file's own copy of the library: that is the version it runs, and sees its class-transformer. */
async function libraryOf(file: string): Promise<typeof JsonSchemaEntry> {
  const copy = findInstalled('entity-ld/json-schema', realpathSync(file));
  if (copy) return createRequire(copy)(copy) as typeof JsonSchemaEntry;
  return import('../../../src/json-schema/index.js');
}

/** The message, and the line of the user's code that it came from. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const places = [...(error.stack ?? '').matchAll(/^ +at (?:[^(\n]*\()?(.+:\d+):\d+\)?$/gm)].map(
    ([, place]) => (place!.startsWith('file:') ? fileURLToPath(place!) : place!),
  );
  const place = places.find(
    (path) => !/^node:|^async /.test(path) && !isDependency(path) && !isInside(OWN_PACKAGE, path),
  );
  return place ? `${error.message}\n  at ${shown(place)}` : error.message;
}
