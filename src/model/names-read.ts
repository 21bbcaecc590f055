/** Which fields and columns a class's own functions read, as far as their code tells. */
import { findDescriptor, memoize, type Class } from '../base/objects.js';
import { camelCase } from '../base/spelling.js';
import type { Group, Model, Slot } from './model.js';

/** Those that its getters, `id`, `when` and `format` name. It may hold more than they read. */
export const namesRead = memoize((model: Model): ReadonlySet<string> => {
  const { fields, target } = model;
  const nested = groupsIn(model.slots).flatMap(({ computeId, when }) => [computeId, when]);
  const functions = [model.computeId, ...nested, ...fields.map(({ format }) => format)];
  const getters = fields.filter(
    ({ isGetter, role, name }) =>
      isGetter && (role !== 'unpublished' || fields.some(({ minorUnits }) => minorUnits === name)),
  );
  return withInnerWords([...getters.map(({ name }) => name), ...functions.flatMap(wordsOf)], target);
});

/** Those of them that have no annotation. */
export const consultedNames = memoize((model: Model): readonly string[] =>
  [...namesRead(model)].filter((name) => isUnannotated(name, model)),
);

/** The names without an annotation under which a `when` may read one of these keys. */
export function guardedColumns(model: Model, keys: readonly string[]): string[] {
  const guessed = hasOpaqueGuard(model) ? keys.flatMap((key) => [key, camelCase(key)]) : [];
  return [...new Set([...guardNames(model), ...guessed])].filter((name) => isUnannotated(name, model));
}

export function hasMember({ target }: Model, name: string): boolean {
  return memberOf(target, name) !== undefined;
}

/** Whether a `when` may read any column, as through a helper. Missing one, it would fail open. */
export const hasOpaqueGuard = memoize(
  (model: Model): boolean =>
    groupsIn(model.slots).some(({ when }) => when && handsOnParameter(String(when))) ||
    [...guardNames(model)].some((name) => {
      const code = codeOf(model.target, name);
      return typeof code === 'function' && bareUses('this', String(code)) > 0;
    }),
);

/** Code of any form but the usual ones counts as doing so. */
function handsOnParameter(code: string): boolean {
  if (/\barguments\b|\[native code\]/.test(code)) return true;
  const [, bare, first = bare] = /^(?:([\w$]+)\s*=>|[\w$\s]*\(\s*([\w$]+|\)|\{[^}.[]*\}))/.exec(code) ?? [];
  return first === undefined || (/^[\w$]/.test(first) && bareUses(first, code) > 1);
}

/** How often a name stands without a member's name after it. */
function bareUses(name: string, code: string): number {
  const uses = code.match(/[\w$]+(?![\w$]|\s*\??\.\s*[\w$#])/g) ?? [];
  return uses.filter((word) => word === name).length;
}

function isUnannotated(name: string, { target, fields }: Model): boolean {
  const member = memberOf(target, name);
  // Some ORMs keep each column behind a getter and a setter.
  const isFree = !member || (member.set !== undefined && name !== '__proto__');
  return isFree && !fields.some((field) => field.name === name);
}

/** The fields and columns that a `when` may depend on. */
export const guardNames = memoize(({ slots, target }: Model) =>
  withInnerWords(
    groupsIn(slots).flatMap(({ when }) => wordsOf(when)),
    target,
  ),
);

/** Adds the words in the getters and methods that these name. */
function withInnerWords(named: readonly string[], target: Class): ReadonlySet<string> {
  const words = new Set(named);
  for (const word of words) for (const inner of wordsOf(codeOf(target, word))) words.add(inner);
  return words;
}

function codeOf(target: Class, name: string): unknown {
  const member = name === 'constructor' ? undefined : memberOf(target, name);
  return member?.get ?? member?.value;
}

function memberOf(
  target: Class,
  name: string,
): { get?: unknown; set?: unknown; value?: unknown } | undefined {
  return findDescriptor(target.prototype as object, name);
}

function groupsIn(slots: readonly Slot[]): Group[] {
  return slots.flatMap(({ group }) => (group ? [group, ...groupsIn(group.slots)] : []));
}

/** Only those after a dot, or between the braces of a destructuring. */
function wordsOf(code: unknown): string[] {
  return typeof code === 'function' ? (String(code).match(/(?<=\.|[{,]\s*)[A-Za-z_$][\w$]*/g) ?? []) : [];
}
