import { findDescriptor, isPlain, type Class } from '../../base/objects.js';
import type { FieldAnnotation } from '../annotations.js';
import { transformerHints } from '../class-transformer/hints.js';
import type { Report } from '../definition-error.js';
import type { Field } from '../model.js';
import { rangeOfField } from '../open.js';
import { checkFieldOptions, checkResolvedField } from './check-options.js';
import { resolveMembers } from './members.js';
import type { Placement } from './slots.js';
import { resolvePath, type Scope } from './terms.js';

/** A field's annotation, with the class that it was written on. */
export interface Declaration {
  readonly annotation: FieldAnnotation;
  readonly owner: Class;
  readonly scope: Scope;
}

export function resolveField(
  target: Class,
  { annotation: own, owner, scope }: Declaration,
  report: Report,
): Placement {
  checkFieldOptions(own, report);
  const hints = transformerHints(target, own, report);
  const annotation = { ...hints.options, ...own };
  const { name, reverse = false } = annotation;
  const role = hints.published ? annotation.role : 'unpublished';
  const strict = annotation.strict ?? scope.strict;
  const steps =
    role === 'property' ? resolvePath(annotation.property ?? name, { ...scope, strict }, report) : [];
  const path = Object.freeze(steps.map(({ term }) => term));
  const range = rangeOfField({ path, reverse });
  const hint = designType(owner, name);

  const field: Field = {
    name,
    role,
    path,
    count: (annotation.many ?? hint === Array) ? 'many' : 'one',
    uncounted: annotation.many === undefined && hint === undefined,
    required: annotation.required ?? false,
    reference: annotation.reference ?? false,
    reverse,
    ...resolveMembers(annotation, { range, hint, strict }, report),
    hydrated: hints.hydrated && !isGetterOnly(target, name),
    from: annotation.from,
    prefix: annotation.prefix,
    parse: annotation.parse ?? hints.parse,
    refine: annotation.parse ? undefined : hints.refine,
    format: annotation.format ?? hints.format,
  };
  checkResolvedField(field, report);
  return { field: Object.freeze(field), steps };
}

/** For an enum, tsc emits `String` or `Number`, while other compilers emit the enum itself. */
function designType(owner: Class, field: string): unknown {
  const reflect = Reflect as { getOwnMetadata?(key: string, target: unknown, field: string): unknown };
  const type = reflect.getOwnMetadata?.('design:type', owner.prototype, field);
  if (!isPlain(type)) return type;
  return Object.values(type).some((value) => typeof value === 'number') ? Number : String;
}

function isGetterOnly(target: Class, field: string): boolean {
  const descriptor = findDescriptor(target.prototype as object, field);
  return descriptor?.get !== undefined && descriptor.set === undefined;
}
