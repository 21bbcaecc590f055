/** An OpenAPI document that holds only components, for the application's own to refer to. */
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';
import { isPlain } from '../../src/base/objects.js';
import { CREDIT } from '../../src/json-schema/glossary.js';
import type { OpenApiOptions } from '../../src/json-schema/index.js';
import type { Components } from './child/schema-task.js';
import { GenerationError } from './errors.js';

const MARK = 'x-generator';
const GENERATOR = 'entity-ld schema';

export type FileState = 'current' | 'missing' | 'changed' | 'foreign';

export function openApiDocument(components: Components, { target, descriptions }: OpenApiOptions): object {
  return {
    openapi: target === 'openapi-3.0' ? '3.0.3' : '3.1.0',
    info: { title: 'Entities', version: '1', ...(descriptions && { description: CREDIT }) },
    [MARK]: GENERATOR,
    paths: {},
    components,
  };
}

/** A document with paths is somebody's own, even if it began as this command's. */
export function stateOf(file: string, document: object): FileState {
  if (!existsSync(file)) return 'missing';
  const found = parsed(readFileSync(file, 'utf8'));
  if (isDeepStrictEqual(found, document)) return 'current';
  return isPlain(found) && found[MARK] === GENERATOR && isDeepStrictEqual(found.paths, {})
    ? 'changed'
    : 'foreign';
}

export function refuseForeign(file: string, state: FileState): void {
  if (state !== 'foreign') return;
  throw new GenerationError(
    `${file} holds what this command did not write, and will not be replaced. Give --openapi a file of its own.`,
  );
}

/** It is written aside and then renamed, so a failure leaves the old one whole. */
export function writeOpenApi(file: string, document: object): void {
  const aside = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    const isYaml = /\.ya?ml$/i.test(file);
    writeFileSync(
      aside,
      isYaml ? stringify(document, { compat: 'yaml-1.1' }) : `${JSON.stringify(document, undefined, 2)}\n`,
    );
    renameSync(aside, file);
  } finally {
    rmSync(aside, { force: true });
  }
}

/** JSON is YAML too, but far quicker to read as JSON. */
function parsed(text: string): unknown {
  for (const read of [JSON.parse, parse] as ((text: string) => unknown)[]) {
    try {
      return read(text);
    } catch {
      // Whatever neither reads is not this command's.
    }
  }
  return undefined;
}
