/** Rules that look at a value itself, or at where an item stands. */
import type { Issue } from '../../base/issue.js';
import { memoize } from '../../base/objects.js';
import { isNode, isOfType, type Node, type Value } from '../markup/graph.js';
import { describeValue, issueAt } from '../markup/issues.js';
import { hasKnownTypes } from '../vocabulary/terms.js';
import { find, type Found } from './find.js';
import { gapsIn, satisfying, type Rule } from './rules.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
/** `60%` and `6/10` carry their own scale. */
const SELF_SCALED = /^\d+(?:\.\d+)? ?(?:%|\/ ?\d+)$/;

export function positive(...paths: string[]): Rule {
  return satisfying(paths, (found) =>
    numberOf(found.value) > 0
      ? undefined
      : unusable(found, 'a number above zero, in digits with at most a decimal point'),
  );
}

/** A price, which may be zero. */
export function amount(...paths: string[]): Rule {
  return satisfying(paths, (found) =>
    numberOf(found.value) >= 0
      ? undefined
      : unusable(found, 'a number, in digits with at most a decimal point'),
  );
}

/** The other things that a location may be cannot be given an address. */
export const placeWithAddress: Rule = (found) => {
  const { value } = found;
  const gaps = gapsIn(found, ['address']);
  if (!gaps.length || !isNode(value) || !hasKnownTypes(value) || isOfType(value, 'Place')) return gaps;
  const fault = unusable(found, 'a Place with an address');
  const fix = isOfType(value, 'PostalAddress') ? 'Make this the "address" of a Place.' : 'Add such a Place.';
  return [{ fault: { ...fault, message: `${fault.message} ${fix}` } }];
};

export function currency(path: string): Rule {
  return satisfying([path], (found) =>
    typeof found.value === 'string' && /^[A-Z]{3}$/i.test(found.value)
      ? undefined
      : unusable(found, 'a three-letter currency code such as EUR'),
  );
}

/** A rating lies between `worstRating` and `bestRating`, which are 1 and 5 unless given. */
export const withinScale: Rule = satisfying(['ratingValue'], (found, rating) => {
  if (typeof found.value === 'string' && SELF_SCALED.test(found.value)) return undefined;
  const bound = (path: string, usual: number): number => {
    const given = ratingOf(find(rating, path)[0]?.value);
    return Number.isNaN(given) ? usual : given;
  };
  const [worst, best, value] = [bound('worstRating', 1), bound('bestRating', 5), ratingOf(found.value)];
  if (value >= worst && value <= best) return undefined;
  return unusable(found, `a number from ${worst} to ${best} (worstRating and bestRating set that scale)`);
});

export function isNestedUnder(...properties: string[]): (item: Found) => boolean {
  return ({ value }) => isNode(value) && properties.some((property) => value.incoming.has(property));
}

export function isLastCrumb({ value, statement }: Found): boolean {
  return lastCrumbOf(statement!.subject).value === value;
}

/** The last crumb is the page itself. Positions decide which that is, and the written order only without them. */
const lastCrumbOf = memoize((list: Node): Partial<Found> => {
  const positionOf = (crumb: Found): number => numberOf(find(crumb, 'position')[0]?.value);
  const crumbs = find({ value: list }, 'itemListElement');
  if (!crumbs.map(positionOf).includes(NaN)) crumbs.sort((a, b) => positionOf(a) - positionOf(b));
  return crumbs.at(-1) ?? {};
});

function numberOf(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : NaN;
}

/** In a rating, unlike in a price, a comma can only be a decimal comma. */
function ratingOf(value: Value | undefined): number {
  return numberOf(typeof value === 'string' ? value.replace(',', '.') : value);
}

function unusable({ value, statement }: Found, expected: string): Issue {
  return issueAt(
    statement!,
    'error',
    'unusable-value',
    `"${statement!.property}" must be ${expected}, not ${describeValue(value)}.`,
  );
}
