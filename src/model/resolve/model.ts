import type { Issue } from '../../base/issue.js';
import { toList, type Class } from '../../base/objects.js';
import { isType } from '../../vocabulary/lookup.js';
import type { ClassAnnotation, Layer } from '../annotations.js';
import { DefinitionError, reportInto } from '../definition-error.js';
import type { Field, Model } from '../model.js';
import { checkClassOptions } from './check-options.js';
import { resolveField, type Declaration } from './field.js';
import { resolveSlots } from './slots.js';
import { resolveTypes, type Scope } from './terms.js';

/** Builds a class's model from its annotations and those of its bases, or throws all of its mistakes. */
export function resolveModel(target: Class, layers: readonly Layer[]): Model {
  const issues: Issue[] = [];
  const report = reportInto(issues);
  const own = layers.at(-1)?.target === target ? layers.at(-1)?.class : undefined;
  const name = own?.name ?? (target.name || 'Anonymous');
  const options = inheritedOptions(layers);
  if (!options) {
    report('missing-type', 'It has no type. Add @SchemaType(…), or call defineSchemaType.');
    throw new DefinitionError(name, issues);
  }

  checkClassOptions(options, report);
  const scope = scopeOf(options);
  const types = Object.freeze(resolveTypes(toList(options.type), scope, report));
  const placements = declarationsOf(layers, issues).map((declaration) =>
    resolveField(target, declaration, reportInto(issues, declaration.annotation.name)),
  );
  const fields = Object.freeze(placements.map(({ field }) => field));
  const nested = new Map(
    Object.entries(options.nested ?? {}).map(([path, names]) => [
      path,
      resolveTypes(toList(names), scope, report),
    ]),
  );
  const vocabularyTypes = types.some(isType) ? types : baseTypes(layers);
  const slots = resolveSlots(placements, vocabularyTypes, { nested, issues });
  const idField = soleIdField(fields, issues);
  if (issues.length > 0) throw new DefinitionError(name, issues);

  const { id: computeId, unknownKeys = 'ignore', open } = options;
  return Object.freeze({
    target,
    name,
    types,
    fields,
    slots,
    vocabularyTypes,
    vocabulary: scope.vocabulary,
    idField,
    computeId,
    unknownKeys,
    open,
  });
}

function inheritedOptions(layers: readonly Layer[]): ClassAnnotation | undefined {
  let merged: ClassAnnotation | undefined;
  for (const { class: options } of layers) {
    if (options) merged = { ...merged, ...options, nested: { ...merged?.nested, ...options.nested } };
  }
  return merged;
}

function scopeOf({ vocabulary, strict = true }: ClassAnnotation): Scope {
  const needsSlash = typeof vocabulary === 'string' && !/[/#:]$/.test(vocabulary);
  return { vocabulary: needsSlash ? `${vocabulary}/` : vocabulary, strict };
}

/** A type of the user's own has the properties of the schema.org class that it extends. */
function baseTypes(layers: readonly Layer[]): readonly string[] {
  const base = layers.findLast(
    (layer) => layer.class && !layer.class.vocabulary && toList(layer.class.type).some(isType),
  );
  return base?.class ? toList(base.class.type) : [];
}

/** A subclass's annotation replaces its base's. Names keep the vocabulary of the class they were written for. */
function declarationsOf(layers: readonly Layer[], issues: Issue[]): Declaration[] {
  const firstTyped = layers.findIndex((layer) => layer.class);
  const declarations = new Map<string, Declaration>();
  layers.forEach(({ target: owner, fields }, depth) => {
    const scope = scopeOf(inheritedOptions(layers.slice(0, Math.max(depth, firstTyped) + 1))!);
    for (const annotation of fields) {
      if (declarations.get(annotation.name)?.owner === owner) {
        const message = 'It is annotated twice. To publish a value under a second property, add a getter.';
        reportInto(issues, annotation.name)('repeated-annotation', message);
      }
      declarations.set(annotation.name, { annotation, owner, scope });
    }
  });
  return [...declarations.values()];
}

function soleIdField(fields: readonly Field[], issues: Issue[]): Field | undefined {
  const [first, ...others] = fields.filter(({ role }) => role === 'id');
  for (const { name } of others) {
    reportInto(issues, name)(
      'repeated-id',
      `${first!.name} is the @ItemId already. Mark one of them @Unpublished().`,
    );
  }
  return first;
}
