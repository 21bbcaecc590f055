import { describe, listOf } from '../../base/describe.js';
import { isAbsoluteIri } from '../../base/iri.js';
import {
  domainOf,
  isA,
  isProperty,
  isType,
  mayHaveProperty,
  propertiesOf,
  propertyNames,
  rangeOf,
  typeNames,
} from '../../vocabulary/lookup.js';
import { didYouMean } from '../../vocabulary/suggest.js';
import { isActionProperty, toTerm } from '../../vocabulary/terms.js';
import type { Report } from '../definition-error.js';
import type { PathStep } from '../model.js';
import { publishableTerm } from '../open.js';

/** How the names in one class's annotations are understood. */
export interface Scope {
  readonly vocabulary: string | undefined;
  readonly strict: boolean;
}

/** Markup separates names by white space, and JSON-LD keeps `@` for its keywords. */
const WELL_FORMED = /^[^\s@]\S*$/;
const LABELLED = /^([^[\]]+)\[([^[\]]*)\]$/;
const LISTED_TYPES = 4;

export function resolveTypes(names: readonly unknown[], scope: Scope, report: Report): string[] {
  if (names.length === 0) report('missing-type', 'It needs at least one type.');
  return names
    .filter((name) => isWellFormed(name, report))
    .map((name) => {
      const { term, checked } = resolveName(name, scope);
      if (checked && !isType(term)) {
        report('unknown-type', `"${term}" is no schema.org type.${didYouMean(term, typeNames)}`);
      }
      return term;
    });
}

/** Splits `offers.price`. An IRI has dots of its own, so it can only be the last step. */
export function resolvePath(property: unknown, scope: Scope, report: Report): PathStep[] {
  if (!isWellFormed(property, report)) return [];
  const colon = property.indexOf(':');
  const last = property.lastIndexOf('.', colon < 0 ? undefined : colon);
  const names = last < 0 ? [property] : [...property.slice(0, last).split('.'), property.slice(last + 1)];
  if (!names.every((name) => isWellFormed(name, report))) return [];
  const steps = names.map((name, position) => resolveStep(name, position < names.length - 1, scope));
  if (steps.filter(({ label }) => label === '').length > 1)
    report('malformed-name', `"${property}" has [] twice. Give the inner node a class of its own.`);
  return steps;
}

function resolveStep(written: string, isNode: boolean, scope: Scope): PathStep {
  const [, name = written, label] = (isNode && LABELLED.exec(written)) || [];
  const { term, checked } = resolveName(name, scope);
  return { term: checked ? term : publishableTerm(term), checked, label };
}

/** Reports a property that the vocabulary does not know, or does not give to any of the types. */
export function checkProperty(
  { term, checked }: PathStep,
  types: readonly string[],
  reverse: boolean,
  report: Report,
): void {
  if (!checked) return;
  const known = types.filter(isType);
  if (LABELLED.test(term))
    return report(
      'malformed-name',
      `Brackets mark a node, so "${term}" needs a property after it, as in "${term}.name".`,
    );
  if (!isProperty(term)) {
    const hint = didYouMean(term, known.flatMap(propertiesOf)) || didYouMean(term, propertyNames);
    const fix = hint || ' Name the property, as in @ItemProp("name"), or mark the field @Unpublished().';
    return report('unknown-property', `"${term}" is no schema.org property.${fix}`);
  }
  const owners = reverse ? rangeOf(term) : domainOf(term);
  const fits = (type: string): boolean =>
    reverse ? owners.some((owner) => isA(type, owner)) : mayHaveProperty(type, term);
  if (known.length === 0 || known.some(fits)) return;
  const relation = reverse ? 'cannot point to' : 'is no property of';
  const others = owners.length > LISTED_TYPES ? [...owners.slice(0, LISTED_TYPES), 'others'] : owners;
  const hint = reverse ? '' : didYouMean(term, known.flatMap(propertiesOf));
  report(
    'misplaced-property',
    `"${term}" ${relation} ${listOf(known, 'or')}, only ${reverse ? 'to' : 'of'} ${listOf(others, 'and')}.` +
      (hint || ' Add such a type, use a dotted path, or set strict: false.'),
  );
}

function resolveName(name: string, { vocabulary, strict }: Scope): PathStep {
  if (isAbsoluteIri(name)) return { term: toTerm(name), checked: false };
  const term = vocabulary === undefined ? name : toTerm(vocabulary + name);
  return { term, checked: strict && !isAbsoluteIri(term) && !isActionProperty(term) };
}

function isWellFormed(name: unknown, report: Report): name is string {
  if (typeof name === 'string' && WELL_FORMED.test(name) && name !== '__proto__') return true;
  const fix =
    name === '@id' ? ' Use @ItemId() for the id.' : name === '@type' ? ' Use @ItemType() for the type.' : '';
  report('malformed-name', `${describe(name)} cannot name a type or property.${fix}`);
  return false;
}
