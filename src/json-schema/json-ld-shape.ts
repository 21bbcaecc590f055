import { isNarrower } from '../model/match-types.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Group, Model, Slot } from '../model/model.js';
import { literal } from '../publish/literals.js';
import { Publication } from '../publish/publication.js';
import { booleanTerm } from '../values/boolean.js';
import type { DataType, JsonSchema } from '../values/data-type.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';
import { anyOf, arrayOf, except, objectWith, oneOf, scalarBranches } from './combine.js';
import { FieldConstraints } from './constraints.js';
import type { Definitions } from './definitions.js';
import { openFieldsOf, sharedByRange, unnamedNodeBranches } from './open-values.js';
import { typeSchema } from './type-names.js';

const ID: JsonSchema = { type: 'string' };

/** Describes what `toJsonLd` writes. */
export class JsonLdShape {
  constructor(
    private readonly definitions: Definitions,
    private readonly booleanTerms: boolean,
  ) {}

  root(model: Model): JsonSchema {
    return this.entity(model, { '@context': { const: SCHEMA_CONTEXT } });
  }

  private entity(model: Model, context: Record<string, JsonSchema> = {}): JsonSchema {
    const isThing = model.open !== undefined && model.types.includes('Thing');
    const open = model.open ? openFieldsOf(model) : [];
    const [properties, required] = this.members(model, model);
    const all = {
      ...context,
      '@type': isThing ? true : typeSchema(model.types, this.definitions),
      '@id': ID,
      ...properties,
      ...Object.fromEntries(
        open.map((field) => [
          field.name,
          sharedByRange(field, this.definitions, () => this.field(field, model)),
        ]),
      ),
    };
    return objectWith(
      all,
      [
        ...Object.keys(context),
        ...(isThing ? [] : ['@type']),
        ...(model.idField?.required ? ['@id'] : []),
        ...required,
      ],
      !model.open,
    );
  }

  private dottedNode(group: Group, owner: Model): JsonSchema {
    const [properties, required] = this.members(group, owner);
    const { types } = group;
    if (types.length === 0) return objectWith(properties, required, true);
    return objectWith(
      { '@type': { const: types.length === 1 ? types[0] : types }, ...properties },
      ['@type', ...required],
      true,
    );
  }

  private members(
    { slots }: Group,
    owner: Model,
  ): [properties: Record<string, JsonSchema>, required: string[]] {
    const [properties, required] = this.terms(
      slots.filter(({ field }) => !field?.reverse),
      owner,
    );
    const reversed = slots.filter(({ field }) => field?.reverse);
    if (reversed.length === 0) return [properties, required];
    const reverse = this.terms(reversed, owner);
    return [
      { ...properties, '@reverse': objectWith(...reverse, true) },
      reverse[1].length > 0 ? [...required, '@reverse'] : required,
    ];
  }

  private terms(
    slots: readonly Slot[],
    owner: Model,
  ): [properties: Record<string, JsonSchema>, required: string[]] {
    const entries = [...new Set(slots.map(({ term }) => term))].map((term): [string, JsonSchema] => [
      term,
      this.term(
        slots.filter((slot) => slot.term === term),
        owner,
      ),
    ]);
    const required = slots.filter((slot) => this.isRequired(slot, owner));
    return [Object.fromEntries(entries), required.map(({ term }) => term)];
  }

  private isRequired({ field, group }: Slot, owner: Model): boolean {
    return field
      ? this.constraints(field, owner).required
      : group.slots.some((slot) => this.isRequired(slot, owner));
  }

  /** Fields that share a property pool their values. */
  private term(slots: readonly Slot[], owner: Model): JsonSchema {
    const [{ field, group }] = slots as [Slot];
    if (slots.length === 1) return field ? this.field(field, owner) : this.dottedNode(group, owner);
    const value = anyOf(
      slots.flatMap((slot) =>
        slot.field
          ? this.constraints(slot.field, owner).values(this.branches(slot.field))
          : [this.dottedNode(slot.group, owner)],
      ),
    );
    return oneOf([value, arrayOf([value])]);
  }

  private field(field: Field, owner: Model): JsonSchema {
    const constraints = this.constraints(field, owner);
    const branches = constraints.values(this.branches(field));
    if (field.count === 'any' || field.format) return oneOf([...branches, arrayOf(branches)]);
    return field.count === 'many' ? constraints.list(arrayOf(branches)) : oneOf(branches);
  }

  private constraints(field: Field, owner: Model): FieldConstraints {
    const run = new Publication({ booleans: this.booleanTerms ? 'schema' : 'json' });
    return new FieldConstraints(owner, field, {
      isPublished: true,
      write: (type, value) => literal(type, value, run)?.value,
    });
  }

  private branches(field: Field): JsonSchema[] {
    // Nothing says what the user's function returns.
    if (field.format) return ['string', 'number', 'boolean', 'object'].map((type) => ({ type }));
    const reference = (): JsonSchema =>
      this.definitions.ref('reference', 'Reference', () => objectWith({ '@id': ID }, ['@id'], true));
    if (field.reference || (field.reverse && field.classes.length === 0 && !field.untyped))
      return [reference()];
    const scalars = field.reverse ? [] : scalarBranches(field.dataTypes, (type) => this.scalar(type));
    if (field.untyped) return [...scalars, ...unnamedNodeBranches(field, this.definitions)];
    if (field.classes.length === 0) return scalars;

    const models = narrowFirst(field.classes.map(modelOf));
    const nodes = models.map((model, position) => this.member(model, models.slice(0, position)));
    // Only a Thing can lack a type, and so be taken for a reference.
    const coversReferences = models.some(({ open, types }) => open && types.includes('Thing'));
    return [...nodes, ...(coversReferences ? [] : [reference()]), ...scalars];
  }

  /** A subtype's member takes every node of that type. Any other earlier member takes the nodes that it accepts. */
  private member(model: Model, earlier: readonly Model[]): JsonSchema {
    const claims = earlier.map((other) =>
      isNarrower(other.types, model.types)
        ? objectWith({ '@type': typeSchema(other.types, this.definitions) }, ['@type'], false)
        : this.ref(other),
    );
    return except(this.ref(model), claims);
  }

  private ref(model: Model): JsonSchema {
    return this.definitions.ref(model, model.name, () => this.entity(model));
  }

  private scalar({ kind, schema }: DataType): JsonSchema {
    return kind === 'boolean' && this.booleanTerms
      ? { type: 'string', enum: [true, false].map(booleanTerm) }
      : schema;
  }
}

/** Subtypes before their supertypes, and otherwise as declared. */
function narrowFirst(models: readonly Model[]): Model[] {
  const supertypes = (model: Model): number =>
    models.filter((other) => isNarrower(model.types, other.types)).length;
  return [...models].sort((a, b) => supertypes(b) - supertypes(a));
}
