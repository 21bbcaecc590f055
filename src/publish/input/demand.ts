import { describe } from '../../base/describe.js';
import type { IssueLog } from '../../base/issue-log.js';
import { memoize, type AnyRecord, type Class } from '../../base/objects.js';
import { withoutSpelling } from '../../base/spelling.js';
import { hasPrefix } from '../../hydrate/joins/joins.js';
import { propertyFor } from '../../hydrate/open/keys.js';
import { shapeOf } from '../../hydrate/records/shapes.js';
import { modelOf, withGroups } from '../../model/model-of.js';
import type { Field, Model, PathStep } from '../../model/model.js';
import { consultedNames } from '../../model/names-read.js';
import { pathName } from '../../model/paths.js';

/** What some classes would take from an entity of another. */
export class Demand {
  readonly models: readonly Model[];
  readonly publishing: readonly Field[];
  private readonly fields: readonly Field[];
  private readonly isOpen: boolean;

  constructor(classes: readonly Class[], groups: readonly string[] | undefined) {
    this.models = classes.map((target) => withGroups(modelOf(target), groups));
    this.fields = this.models.flatMap(({ fields }) => fields);
    this.publishing = this.fields.filter((field) => isPublic(field) && field.role !== 'id');
    this.isOpen = this.models.some(({ open }) => open);
  }

  /** An accessor may query, so it counts only where it would be taken, or a function names it. */
  keysOf(entity: AnyRecord): string[] {
    return shapeOf(entity).filter(
      (key) =>
        Object.hasOwn(entity, key) ||
        this.mayPublish(key, []) ||
        this.fields.some((field) => reads(field, key)) ||
        this.models.some((model) => consultedNames(model).includes(key)),
    );
  }

  readersOf(key: string): Field[] {
    return this.publishing.filter((field) => reads(field, key));
  }

  /** Without a field that names it, a column is still taken by a vocabulary class, or by a field's property. */
  mayPublish(key: string, ownTypes: readonly string[]): boolean {
    const types = [...ownTypes, ...this.models.flatMap((model) => model.types)];
    return (
      this.publishing.some((field) => reads(field, key, false)) || (this.isOpen && !!propertyFor(key, types))
    );
  }

  wants(place: readonly PathStep[]): boolean {
    const isPlace = (steps: readonly PathStep[]): boolean => pathName(steps) === pathName(place);
    return (this.isOpen && place.length === 1) || this.publishing.some(({ places }) => places.some(isPlace));
  }
}

export function isPublic({ role, selected }: Field): boolean {
  return role !== 'unpublished' && selected;
}

const columnsOf = memoize(({ name, from = name, places }: Field) => {
  const named = [from, from.split('.')[0]!].map(withoutSpelling);
  const others = [name, ...places.flatMap((steps) => [pathName(steps), steps[0]!.term])];
  return { named, all: [...named, ...others.map(withoutSpelling)] };
});

export function reads(field: Field, key: string, onlyFrom = field.onlyFrom): boolean {
  const { named, all } = columnsOf(field);
  return (
    (onlyFrom ? named : all).includes(withoutSpelling(key)) ||
    (!!field.prefix && hasPrefix(key, field.prefix))
  );
}

/** By its own name, as opposed to its property's. */
export function readsAsColumn(field: Field, key: string): boolean {
  return reads(field, key, true) || withoutSpelling(field.name) === withoutSpelling(key);
}

/** A document store leaves out a key that is not set, and its `email` may be another matter than `publicEmail`. */
export function checkStandIn(readers: readonly Field[], key: string, log: IssueLog): void {
  if (readers.some((field) => field.path.length > 1 || readsAsColumn(field, key))) return;
  const { name, from = name } = readers[0]!;
  const cause = `The row has no ${describe(from)}, so its ${describe(key)} is published in that place.`;
  const mends = `If that is meant, set from: ${describe(key)}. If it is private, give it an @Unpublished field.`;
  log.warn('other-column', `${cause} ${mends}`);
}
