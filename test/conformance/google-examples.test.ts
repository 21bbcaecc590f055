/** Google's own examples must pass, and must fail once a property that its tables require is taken out. */
import { checkRichResults } from 'entity-ld/validate';
import { describe, expect, it } from 'vitest';
import { formatPath } from '../../src/base/issue.js';
import { FEATURES } from '../../src/validate/rich-results/features.js';
import { corpusJson } from './corpora.js';
import { deletionsIn } from './google/deletions.js';
import { SUBJECTS } from './google/subjects.js';
import { PAGES, tablesOf } from './google/tables.js';

const examples: { page: string; whole: boolean; jsonld: object; name: string }[] = corpusJson(
  'google',
  'examples.json',
)
  .map((example, index) => ({ ...example, name: `${example.page} ${index}` }))
  .filter(({ whole }) => whole);

/** The errors that a newer table makes of an older example. */
const OVERRULED: Record<string, { table: string; errors: string[] }> = {
  'event 16': { table: 'event.html: the location is a Place with an address', errors: ['location'] },
  'event 20': { table: 'event.html: the location is a Place with an address', errors: ['location'] },
};

const errorsIn = (jsonld: object) =>
  checkRichResults(jsonld).flatMap(({ issues }) => issues.filter(({ severity }) => severity === 'error'));

describe('each whole example', () => {
  it.each(examples)(
    '$name has a feature, and no error that a newer table does not explain',
    ({ name, jsonld }) => {
      expect(checkRichResults(jsonld)).not.toEqual([]);
      expect(errorsIn(jsonld).map(({ path }) => formatPath(path))).toEqual(OVERRULED[name]?.errors ?? []);
    },
  );
});

it('reports at least 98% of the deletions of a required property', () => {
  const deletions = examples.flatMap(({ name, jsonld }) => {
    const before = new Set(errorsIn(jsonld).map(({ message }) => message));
    return deletionsIn(jsonld).map(({ place, properties, document }) => ({
      label: `${name}: ${formatPath([...place, properties.join(' and ')])}`,
      // Only a new error counts. A warning does not, nor does a feature that merely goes away.
      isReported: errorsIn(document).some(({ message }) => !before.has(message)),
    }));
  });
  const missed = deletions.filter(({ isReported }) => !isReported).map(({ label }) => label);
  const reported = deletions.length - missed.length;
  console.log(
    `${examples.length} examples: ${reported} of ${deletions.length} deletions reported. Missed:\n  ${missed.join('\n  ')}`,
  );
  expect(reported / deletions.length).toBeGreaterThanOrEqual(0.98);
});

describe.each(PAGES)('the page %s', (page) => {
  it('has a subject for each of its required tables', () => {
    expect(SUBJECTS[page] ?? []).toHaveLength(tablesOf(page, 'Required').length);
  });

  it('has a feature, and rules that name each of its properties', () => {
    expect(FEATURES.filter(({ guide }) => guide.endsWith(`/${page}`))).not.toEqual([]);
    const related = [page, ...(ALSO_DESCRIBES[page] ?? [])];
    const named = namesIn(
      FEATURES.filter(({ guide }) => related.some((other) => guide.endsWith(`/${other}`))),
    );
    const rows = [...tablesOf(page, 'Required'), ...tablesOf(page, 'Recommended')].flat();
    const properties = rows.flat().flatMap((path) => path.toLowerCase().split('.'));
    expect(properties.filter((property) => !property.startsWith('@') && !named.has(property))).toEqual([]);
  });
});

/** Pages that repeat the tables of another. */
const ALSO_DESCRIBES: Record<string, string[]> = {
  course: ['carousel'],
  'local-business': ['carousel'],
  'merchant-listing': ['return-policy'],
  recipe: ['carousel'],
};

/** Every step of every path in the rules, which are plain data and may be circular. */
function namesIn(features: object): Set<string> {
  const reached = new Set<unknown>([features]);
  for (const value of reached) {
    if (typeof value !== 'object' || value === null) continue;
    const { required, recommended, optional, parts = {} } = value as any;
    const isShape = required || recommended || optional || 'parts' in value;
    const inner = isShape
      ? [required, recommended, optional, ...Object.entries(parts)]
      : Object.values(value);
    inner.forEach((one) => reached.add(one));
  }
  return new Set(
    [...reached].flatMap((one) => (typeof one === 'string' ? one.toLowerCase().split('.') : [])),
  );
}
