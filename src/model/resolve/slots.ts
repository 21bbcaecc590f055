import { listOf } from '../../base/describe.js';
import type { Issue } from '../../base/issue.js';
import {
  ancestorsOf,
  descendantsOf,
  hasProperty,
  isLiteralType,
  isProperty,
  rangeOf,
} from '../../vocabulary/lookup.js';
import { didYouMean } from '../../vocabulary/suggest.js';
import { reportInto } from '../definition-error.js';
import type { Field, Slot } from '../model.js';
import { checkProperty, type Step } from './terms.js';

/** A published field, with the steps of its path that are still to be placed. */
export interface Placement {
  readonly field: Field;
  readonly steps: readonly Step[];
}

interface Context {
  /** The types that the class gave to dotted-path nodes, by path. */
  readonly nested: ReadonlyMap<string, readonly string[]>;
  readonly issues: Issue[];
}

const LISTED_CANDIDATES = 5;

/** Arranges fields as the tree that they are published as, and checks each property against its node. */
export function resolveSlots(
  placements: readonly Placement[],
  types: readonly string[],
  context: Context,
): readonly Slot[] {
  const paths = placements.flatMap(({ field: { path } }) =>
    path.slice(1).map((_, end) => path.slice(0, end + 1).join('.')),
  );
  for (const path of context.nested.keys()) {
    if (paths.includes(path)) continue;
    reportInto(context.issues)(
      'unused-nested',
      `No dotted property goes through nested "${path}".${didYouMean(path, paths)}`,
    );
  }
  return slotsOf(placements, types, context);
}

function slotsOf(
  placements: readonly Placement[],
  types: readonly string[],
  context: Context,
): readonly Slot[] {
  const slots: Slot[] = [];
  for (const { field, steps } of placements) {
    const [step] = steps;
    if (!step || (steps.length > 1 && slots.some(({ term, group }) => group && term === step.term))) continue;
    checkProperty(step, types, field.reverse, reportInto(context.issues, field.name));
    slots.push(
      Object.freeze(steps.length === 1 ? { term: step.term, field } : groupSlot(step, placements, context)),
    );
  }
  return Object.freeze(slots);
}

function groupSlot(step: Step, siblings: readonly Placement[], context: Context): Slot {
  const inner = siblings
    .filter(({ steps }) => steps.length > 1 && steps[0]!.term === step.term)
    .map(({ field, steps }) => ({ field, steps: steps.slice(1) }));
  const { field, steps } = inner[0]!;
  const path = field.path.slice(0, -steps.length).join('.');
  const types = Object.freeze(context.nested.get(path) ?? inferTypes(step, path, inner, context.issues));
  return { term: step.term, group: Object.freeze({ types, slots: slotsOf(inner, types, context) }) };
}

/** The one most general type in the property's range that has all of the group's properties. */
function inferTypes(
  { term, checked }: Step,
  path: string,
  inner: readonly Placement[],
  issues: Issue[],
): string[] {
  const wanted = inner.map(({ steps }) => steps[0]!);
  // A misspelling is reported as such, and is no evidence about the type.
  const misspelled = wanted.some((step) => step.checked && !isProperty(step.term));
  if (checked && !isProperty(term)) return [];

  const properties = wanted.map((step) => step.term).filter(isProperty);
  const range = rangeOf(term).filter((type) => !isLiteralType(type));
  const hasAll = (type: string): boolean => properties.every((property) => hasProperty(type, property));
  const fitting = range.some(hasAll)
    ? range.filter(hasAll)
    : [...new Set(range.flatMap(descendantsOf))].filter(hasAll);
  const general = fitting.filter((type) => !ancestorsOf(type).some((ancestor) => fitting.includes(ancestor)));
  if (general.length === 1) return general;
  if (misspelled) return [];

  const cause =
    general.length > 1
      ? `"${path}" could be ${listOf(general.slice(0, LISTED_CANDIDATES), 'or')}.`
      : `No type that "${path}" takes has ${listOf(
          wanted.map((step) => step.term),
          'and',
        )}.`;
  const fix = `Give the class nested: { '${path}': '${general[0] ?? range[0] ?? 'Thing'}' }.`;
  reportInto(issues, inner[0]!.field.name)('untyped-node', `${cause} ${fix}`);
  return [];
}
