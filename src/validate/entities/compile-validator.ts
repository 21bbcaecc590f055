import { errorIssue, type Issue } from '../../base/issue.js';
import { limitOf, LimitError } from '../../base/limits.js';
import { toList, type Class } from '../../base/objects.js';
import { Definitions } from '../../json-schema/definitions.js';
import { shapeOf, type ShapeOptions } from '../../json-schema/shapes.js';
import { modelOf } from '../../model/model-of.js';
import { issuesOf } from './faults.js';
import { SchemaChecker } from './schema-checker.js';

export interface ValidatorOptions extends ShapeOptions {
  /** How deep objects may nest. Default: 200. */
  maxDepth?: number;
}

/**
 * A function that checks data against a class's JSON Schema. A value that fits no member of a union gets
 * the issues of the member that it was meant to be.
 *
 * @example
 * compileValidator(Book)({ '@context': 'https://schema.org', '@type': ['Book', 'Product'] });
 * // [{ code: 'required', path: ['name'], message: 'A value is required, but there is none.', severity: 'error' }]
 */
export function compileValidator(target: Class, options: ValidatorOptions = {}): (data: unknown) => Issue[] {
  const maxDepth = limitOf('maxDepth', options);
  const definitions = new Definitions();
  const root = shapeOf(options, definitions).root(modelOf(target));
  const checker = new SchemaChecker(root, definitions.complete());
  return (data) =>
    isDeeperThan(maxDepth, data)
      ? [errorIssue('limit', new LimitError('maxDepth', maxDepth).message)]
      : issuesOf(checker.check(data));
}

/** Ajv recurses, so deep or cyclic data is refused before it gets there. */
function isDeeperThan(maxDepth: number, data: unknown): boolean {
  let level = objectsAmong([data]);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === maxDepth) return true;
    level = objectsAmong(level.flatMap((object) => Object.values(object).flatMap(toList<unknown>)));
  }
  return false;
}

function objectsAmong(values: readonly unknown[]): object[] {
  return [...new Set(values.filter((value) => typeof value === 'object' && value !== null))];
}
