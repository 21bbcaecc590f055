import { toList } from '../../base/objects.js';
import { modelOf } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { fieldSlot, type FieldSlot } from '../../publish/field-slot.js';
import { literal } from '../../publish/literals.js';
import type { Publication } from '../../publish/publication.js';
import { booleanTerm } from '../../values/boolean.js';
import type { DataType, JsonSchema } from '../../values/data-type.js';
import { ofFields, type Glossary } from '../annotations.js';
import { ANY_OBJECT, arrayOf, objectWith, oneOf } from '../combine.js';
import { FieldConstraints } from '../constraints/field-constraints.js';
import type { Definitions } from '../definitions.js';
import { unnamedNodeBranches } from '../open-values.js';
import { scalarBranches } from '../scalars.js';
import { fixedValue, published } from './samples.js';
import { coversReferences, unionOf } from './unions.js';

/** What all the classes of one schema share. */
export interface Context {
  readonly definitions: Definitions;
  readonly glossary: Glossary;
  readonly run: Publication;
  readonly classRef: (model: Model) => JsonSchema;
}

const TEXT: JsonSchema = { type: 'string' };
export const ID = TEXT;

/** What is written for the fields and constants of one class. */
export class FieldSchemas {
  constructor(
    private readonly owner: Model,
    private readonly context: Context,
  ) {}

  /** The property of a field that has it to itself. */
  alone(slot: FieldSlot): JsonSchema {
    const fixed = fixedValue(slot, this.context.run.options);
    if (fixed !== undefined) return { const: fixed };
    const values = this.values(slot);
    if (slot.constant !== undefined) return Array.isArray(slot.constant) ? arrayOf(values) : oneOf(values);
    if (slot.field.translated && slot.count !== 'many')
      return this.context.run.languages ? TEXT : oneOf([TEXT, arrayOf(values)]);
    if (slot.count === 'any' || slot.scalars === 'any') return oneOf([...values, arrayOf(values)]);
    return slot.count === 'many' ? this.constraints(slot).list(arrayOf(values)) : oneOf(values);
  }

  /** The forms of one of its values, which exclude each other. */
  values(slot: FieldSlot): JsonSchema[] {
    if (slot.constant === undefined) return this.constraints(slot).values(this.branches(slot));
    const fixed = fixedValue(slot, this.context.run.options);
    return fixed === undefined ? this.branches(slot) : toList(fixed).map((value) => ({ const: value }));
  }

  isRequired(slot: FieldSlot): boolean {
    if (slot.constant !== undefined) return published(slot, {}, this.context.run.options).value !== undefined;
    return !isElementOfList(slot) && this.constraints(slot).required;
  }

  /** Examples are left to a field that is alone, since a pool's are no examples of the property. */
  annotations(slots: readonly FieldSlot[], isAlone: boolean): JsonSchema {
    const own = slots.filter(({ constant }) => constant === undefined);
    const [first] = own;
    const { examples = [], faults = [] } = first && isAlone ? this.examples(first) : {};
    const unchecked = own.flatMap((slot) => this.constraints(slot).unchecked);
    return ofFields(
      own.map(({ field }) => field),
      { examples, faults, unchecked },
    );
  }

  /** The other fields have their first examples, so that a price finds its currency. */
  private examples(slot: FieldSlot): { examples?: unknown[]; faults?: string[] } {
    const { name, examples } = slot.field;
    if (!examples) return {};
    const source = Object.fromEntries(this.owner.fields.map((field) => [field.name, field.examples?.[0]]));
    const samples = examples.map((example) =>
      published(fieldSlot(this.declared(slot)), { ...source, [name]: example }, this.context.run.options),
    );
    return {
      examples: samples.flatMap(({ value }) =>
        value === undefined ? [] : isElementOfList(slot) ? value : [value],
      ),
      faults: samples.flatMap(({ fault }) => fault ?? []),
    };
  }

  /** The field as the class has it, which a slot may have restated. */
  private declared({ field }: FieldSlot): Field {
    return this.owner.fields.find(({ name }) => name === field.name) ?? field;
  }

  private constraints(slot: FieldSlot): FieldConstraints {
    return new FieldConstraints(this.owner, this.declared(slot), {
      isPublished: true,
      write: (type, value) => literal(type, value, this.context.run)?.value,
    });
  }

  private branches({ field, scalars, nodes, references }: FieldSlot): JsonSchema[] {
    const { definitions, run, classRef } = this.context;
    // Nothing says what the user's function returns.
    if (scalars === 'any') return [TEXT, { type: 'number' }, { type: 'boolean' }, ANY_OBJECT];
    if (field.translated) return run.languages ? [TEXT] : [taggedText(definitions), TEXT];
    if (typeof field.minorUnits === 'number') return [withDecimals(field.minorUnits)];
    if (references === 'all' || (references === 'scalars' && nodes.length === 0))
      return [referenceSchema(definitions)];
    const literals =
      references === 'keys' ? scalarBranches(scalars, (type) => this.scalar(type), definitions) : [];
    if (nodes === 'any') return [...literals, ...unnamedNodeBranches(field, definitions)];
    if (nodes.length === 0) return literals;
    const models = nodes.map(modelOf);
    const members = unionOf(models, classRef, definitions);
    return [...members, ...(coversReferences(models) ? [] : [referenceSchema(definitions)]), ...literals];
  }

  private scalar({ kind, schema }: DataType): JsonSchema {
    return kind === 'boolean' && this.context.run.booleanTerms
      ? { type: 'string', enum: [true, false].map(booleanTerm) }
      : schema;
  }
}

/** Under `[]` in a path, a slot gives one element of its field's list, and that may have gaps. */
function isElementOfList({ field, count }: FieldSlot): boolean {
  return field.count === 'many' && count !== 'many';
}

export function referenceSchema(definitions: Definitions): JsonSchema {
  return definitions.ref('reference', 'Reference', () => ({
    description: 'A node that is described elsewhere, by its id.',
    ...objectWith({ '@id': ID }, ['@id'], false),
  }));
}

function taggedText(definitions: Definitions): JsonSchema {
  const language = { type: 'string', pattern: '^[A-Za-z]{1,3}(?:-[A-Za-z\\d]{1,8})*$' };
  return definitions.ref('tagged text', 'TaggedText', () => ({
    description: 'Text with its language tag.',
    ...objectWith({ '@value': TEXT, '@language': language }, ['@value', '@language'], false),
  }));
}

function withDecimals(digits: number): JsonSchema {
  return { type: 'string', pattern: `^-?\\d+${digits > 0 ? `\\.\\d{${digits}}` : ''}$` };
}
