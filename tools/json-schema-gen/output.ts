import { mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GenerationError } from './errors.js';
import type { Schemas } from './generate.js';
import { digestOf, digestOfFile, MANIFEST, manifestJson, readManifest, type Manifest } from './manifest.js';

/** What would bring the output folder up to date. Paths are relative to it. */
export interface Plan {
  missing: string[];
  changed: string[];
  /** Written by an earlier run, for a class that is gone. */
  stale: string[];
  /** Stale too, but edited since, and so no longer the command's to remove. */
  edited: string[];
  /** Changed, and written by someone else. */
  foreign: string[];
  manifest: Manifest;
}

/** @param partial The schemas are a selection, so that no other file is stale. */
export function planOutput(out: string, schemas: Schemas, partial: boolean): Plan {
  const written = readManifest(out);
  const plan: Plan = {
    missing: [],
    changed: [],
    stale: [],
    edited: [],
    foreign: [],
    manifest: new Map(partial ? written : []),
  };
  for (const [path, digest] of partial ? [] : written) {
    const found = schemas.has(path) ? undefined : digestOfFile(join(out, path));
    if (found) plan[found === digest ? 'stale' : 'edited'].push(path);
  }
  // Where letter case is ignored, a renamed class's stale file answers to its new name too.
  const leaving = new Set(plan.stale.map((path) => path.toLowerCase()));
  for (const [path, schema] of schemas) {
    const digest = digestOf(schema);
    const found = leaving.has(path.toLowerCase()) ? undefined : digestOfFile(join(out, path));
    plan.manifest.set(path, digest);
    if (found === undefined) plan.missing.push(path);
    else if (found !== digest) plan[written.has(path) ? 'changed' : 'foreign'].push(path);
  }
  return plan;
}

/** Every file is written aside first and then renamed, so a full disk or a crash leaves no half of one. */
export function writeOutput(out: string, schemas: Schemas, plan: Plan): void {
  if (plan.foreign.length > 0) {
    const files = plan.foreign.map((path) => join(out, path)).join(', ');
    throw new GenerationError(
      `This command did not write ${files}, and will not replace it. Move it away, or choose another --out.`,
    );
  }
  const files = new Map<string, object>(
    [...plan.missing, ...plan.changed].map((path) => [path, schemas.get(path)!]),
  );
  const manifest = manifestJson(plan.manifest);
  if (digestOf(manifest) !== digestOfFile(join(out, MANIFEST))) files.set(MANIFEST, manifest);

  mkdirSync(out, { recursive: true });
  const aside = mkdtempSync(join(out, '.entity-ld-'));
  try {
    const moves = [...files].map(([path, json], position) => {
      const [from, to] = [join(aside, String(position)), join(out, path)];
      writeFileSync(from, `${JSON.stringify(json, undefined, 2)}\n`);
      mkdirSync(dirname(to), { recursive: true });
      return { from, to };
    });
    for (const path of plan.stale) rmSync(join(out, path));
    for (const { from, to } of moves) renameSync(from, to);
    for (const path of plan.stale) removeEmptyFolders(out, dirname(path));
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
}

function removeEmptyFolders(out: string, folder: string): void {
  try {
    for (let path = folder; path !== '.'; path = dirname(path)) rmdirSync(join(out, path));
  } catch {
    // The first folder that still holds something, or is gone already, ends the climb.
  }
}
