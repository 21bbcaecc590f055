import { checkRichResults } from 'entity-ld/validate';
import { formatPath } from '../../../src/base/issue.js';

export const a = (type, properties = {}): Record<string, any> => ({ '@type': type, ...properties });
export const check = (...items) => checkRichResults({ '@context': 'https://schema.org', '@graph': items });
export const resultOf = (feature, ...items) => check(...items).find((result) => result.feature === feature)!;
export const pathsOf = (result, severity) =>
  result.issues.filter((issue) => issue.severity === severity).map(({ path }) => formatPath(path));
export const errorsOf = (feature, ...items) => pathsOf(resultOf(feature, ...items), 'error');
export const featuresOf = (...items) => check(...items).map(({ feature }) => feature);

/** A copy with another value at a path such as `offers[0].price`. Undefined deletes it. */
export function changed(item, path: string, value?: unknown) {
  const copy = JSON.parse(JSON.stringify(item));
  const steps = path.match(/[\w@-]+/g)!;
  const last = steps.pop()!;
  steps.reduce((holder, step) => holder[step], copy)[last] = value;
  return JSON.parse(JSON.stringify(copy));
}
