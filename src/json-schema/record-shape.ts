import { recordPathOf, storedForm } from '../hydrate/to-record.js';
import { CLASS_KEY, classTag, discriminatorValues, typesSuffice } from '../hydrate/unions/record-tags.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Model } from '../model/model.js';
import { STORAGE_KEYS } from '../model/open.js';
import { anything } from '../values/anything.js';
import type { JsonSchema } from '../values/data-type.js';
import { typeNames } from '../vocabulary/lookup.js';
import { anyOf, arrayOf, NULL, objectWith, oneOf, scalarBranches } from './combine.js';
import { FieldConstraints } from './constraints.js';
import type { Definitions } from './definitions.js';
import { openFieldsOf, sharedByRange, unnamedNodeBranches } from './open-values.js';
import { typeSchema, withSubtypes } from './type-names.js';

type Properties = Record<string, unknown>;

const IRI: JsonSchema = { type: 'string', pattern: '^[A-Za-z][A-Za-z\\d+.-]*:' };

/** Describes what `toRecord` writes. Whatever it accepts hydrates. */
export class RecordShape {
  constructor(private readonly definitions: Definitions) {}

  root(model: Model, tags: Properties = {}): JsonSchema {
    const fields = model.fields.filter(({ hydrated }) => hydrated);
    const { properties, required } = this.nested(
      fields.map((field) => [recordPathOf(field), field]),
      model,
    );
    const all = {
      '@type':
        model.open && model.types.includes('Thing')
          ? this.anyTypes()
          : typeSchema(model.types, this.definitions),
      '@id': { type: 'string' },
      ...(model.open && this.openProperties(model)),
      ...properties,
      ...tags,
    };
    const schema = objectWith(all, required, true);
    return model.open ? { ...schema, additionalProperties: this.anyValue() } : schema;
  }

  /** A dotted `from` stands in a nested object. */
  private nested(
    fields: readonly [path: readonly string[], field: Field][],
    owner: Model,
  ): {
    properties: Properties;
    required: string[];
  } {
    const entries = [...new Set(fields.map(([[key]]) => key!))].map((key): [string, JsonSchema] => {
      const here = fields
        .filter(([[first]]) => first === key)
        .map(([[, ...rest], field]): [string[], Field] => [rest, field]);
      const leaves = here.filter(([rest]) => rest.length === 0).map(([, field]) => this.field(field, owner));
      if (leaves.length > 0) return [key, leaves.length === 1 ? leaves[0]! : { allOf: leaves }];
      const { properties, required } = this.nested(here, owner);
      return [key, objectWith(properties, required, true)];
    });
    return {
      properties: Object.fromEntries(entries),
      required: fields.filter(([, field]) => constraintsOf(field, owner).required).map(([[key]]) => key!),
    };
  }

  private field(field: Field, owner: Model): JsonSchema {
    const constraints = constraintsOf(field, owner);
    const isUnknown =
      field.parse !== undefined || field.refine !== undefined || field.dataTypes.includes(anything);
    if (isUnknown) return constraints.required ? { not: NULL } : {};
    const branches = constraints.values(this.branches(field));
    const values =
      field.count === 'one'
        ? branches
        : [...(field.count === 'any' ? branches : []), constraints.list(arrayOf(branches))];
    return oneOf(constraints.required ? values : [...values, NULL]);
  }

  private branches(field: Field): JsonSchema[] {
    const scalars = scalarBranches(field.dataTypes, ({ record, schema }) => record?.schema ?? schema);
    if (field.untyped) {
      const nodes = unnamedNodeBranches(field, this.definitions);
      return [...scalars, ...nodes.map((node) => ({ allOf: [node, this.anyNode()] }))];
    }
    const models = field.classes.map(modelOf);
    const isChoice = models.length > 1 || field.discriminator !== undefined;
    return [
      ...models.map((model) => (isChoice ? this.member(field, model, models) : this.ref(model))),
      ...scalars,
    ];
  }

  /** A member of a union is recognised by exactly what `toRecord` tags it with. */
  private member(field: Field, model: Model, union: readonly Model[]): JsonSchema {
    const values = discriminatorValues(field, model);
    if (values.length > 0 && typeof field.discriminator === 'object') {
      const { key } = field.discriminator;
      return {
        ...this.root(model, { [key]: { enum: values } }),
        allOf: [objectWith({ [key]: true }, [key], false)],
      };
    }
    const candidates =
      model.types.length === 1 ? withSubtypes(model.types[0]!).map((type) => [type]) : [model.types];
    const telling = candidates
      .filter((types) => typesSuffice(field, model, types))
      .map((types) => (types.length === 1 ? types[0] : types));
    const byClass = objectWith({ [CLASS_KEY]: { const: classTag(model, union) } }, [CLASS_KEY], false);
    const byType = objectWith({ '@type': { enum: telling }, [CLASS_KEY]: false }, ['@type'], false);
    return { ...this.ref(model), ...anyOf(telling.length > 0 ? [byType, byClass] : [byClass]) };
  }

  private ref(model: Model): JsonSchema {
    return this.definitions.ref(model, model.name, () =>
      this.root(model, { [CLASS_KEY]: { type: 'string' } }),
    );
  }

  private openProperties(model: Model): Properties {
    return {
      ...Object.fromEntries(STORAGE_KEYS.map((key) => [key, true])),
      '@reverse': { type: 'object', additionalProperties: this.anyValue() },
      ...Object.fromEntries(
        openFieldsOf(model).map((field) => [
          field.name,
          sharedByRange(field, this.definitions, () => this.field(field, model)),
        ]),
      ),
    };
  }

  private anyTypes(): JsonSchema {
    const name = this.definitions.ref('any name', 'Any.name', () => anyOf([{ enum: typeNames }, IRI]));
    return oneOf([name, arrayOf([name])]);
  }

  /** Without a class to go by, a node must say what it is. */
  private anyNode(): JsonSchema {
    return this.definitions.ref('any node', 'Any.node', () => {
      const node = objectWith(
        { '@type': this.anyTypes(), '@reverse': { type: 'object', additionalProperties: this.anyValue() } },
        ['@type'],
        false,
      );
      return anyOf([
        { ...node, additionalProperties: this.anyValue() },
        objectWith({ '@id': { type: 'string' } }, ['@id'], true),
        objectWith({ '@value': true }, ['@value'], false),
        objectWith({ '@list': this.anyValue() }, ['@list'], true),
      ]);
    });
  }

  private anyValue(): JsonSchema {
    return this.definitions.ref('any value', 'Any.value', () => {
      const branches = [...['string', 'number', 'boolean', 'null'].map((type) => ({ type })), this.anyNode()];
      return oneOf([...branches, arrayOf(branches)]);
    });
  }
}

function constraintsOf(field: Field, owner: Model): FieldConstraints {
  return new FieldConstraints(owner, field, { isPublished: false, write: storedForm });
}
