import { isPlain, isRecord, toList, type AnyRecord } from '../base/objects.js';
import { expectationOf } from '../model/expectation.js';
import { modelOfInstance } from '../model/model-of.js';
import type { Field, Group, Model, Slot } from '../model/model.js';
import { openField } from '../model/open.js';
import { isBareKey, isUnloaded, unwrap } from '../orm/relations.js';
import { typeOfValue } from '../values/convert.js';
import { Mismatch } from '../values/data-type.js';
import { asId, idFromKey, idOf, idOfPartial } from './entity-id.js';
import { isEmpty } from './field-value.js';
import { fitScalar, type LiteralWriter } from './literals.js';
import { addValue, createNode, reverseOf, type Node } from './node.js';
import { located, Refusal } from './publish-error.js';
import { jsonCopierOf, markupCopierOf } from './slot-copier.js';
import { isWrittenNode, openProperties } from './source.js';

export interface NodeWriter {
  writeNode(source: object, model: Model | undefined): Node;
  writeReference(id: string): Node;
}

/** Turns a record that stands where a field names a class into an instance of it, as hydration would. */
export type Adopt = (record: AnyRecord, field: Field) => object;

/** Decides which values an entity publishes. Undefined, from any method, means nothing to publish. */
export class PropertyWriter {
  constructor(
    private readonly nodes: NodeWriter,
    private readonly literals: LiteralWriter,
    private readonly adopt: Adopt,
  ) {}

  writeAll(node: Node, source: object, model: Model | undefined): void {
    if (model) this.writeSlots(node, source, model.slots);
    if (model && !model.open) return;
    this.writeOpen(node, source, model, false);
    const reverse = (source as AnyRecord)['@reverse'];
    if (isRecord(reverse)) this.writeOpen(node, reverse, undefined, true);
  }

  writeSlots(node: Node, source: object, slots: readonly Slot[]): void {
    (this.literals.keepKinds ? markupCopierOf : jsonCopierOf)(slots).copy(source as AnyRecord, this, node);
  }

  fieldValue(value: unknown, field: Field): unknown {
    try {
      if (!Array.isArray(value) && field.count !== 'many') return this.element(value, field);
      return this.list(toList(value), field);
    } catch (error) {
      throw located(error, field.name);
    }
  }

  private writeOpen(node: Node, source: object, model: Model | undefined, reverse: boolean): void {
    for (const [key, term] of openProperties(source, model)) {
      const value = this.fieldValue((source as AnyRecord)[key], openField(term, reverse));
      if (value !== undefined) addValue(reverse ? reverseOf(node) : node, term, value);
    }
  }

  groupNode(source: object, { types, slots }: Group): Node | undefined {
    const node = createNode(types);
    this.writeSlots(node, source, slots);
    for (const key in node) if (key !== '@type') return node;
    return undefined;
  }

  private list(elements: readonly unknown[], field: Field): unknown[] | undefined {
    const values: unknown[] = [];
    for (let position = 0; position < elements.length; position++) {
      try {
        const value = this.element(elements[position], field);
        if (value !== undefined) values.push(value);
      } catch (error) {
        throw located(error, position);
      }
    }
    return values.length > 0 ? values : undefined;
  }

  private element(value: unknown, field: Field): unknown {
    if (isEmpty(value)) return undefined;
    const isLink = field.reference || field.reverse;
    const type = isLink ? undefined : typeOfValue(field.dataTypes, value);
    if (type) return this.literals.write(type, value);
    if (typeof value === 'object') return this.object(value, field);
    const takesScalars = field.dataTypes.length > 0 || field.format !== undefined;
    if (!takesScalars && isBareKey(value)) return this.reference(idFromKey(value, field));
    return isLink ? this.reference(asId(value)) : this.converted(value, field);
  }

  private object(value: object, field: Field): unknown {
    const takesNodes = field.untyped || field.classes.length > 0 || field.format !== undefined;
    const model = takesNodes ? modelOfInstance(value) : undefined;
    if (model) return this.entity(value, model, field);
    const unwrapped = unwrap(value);
    if (unwrapped !== value) return this.element(unwrapped, field);
    if (value instanceof URL && (field.reference || field.reverse)) return this.reference(value.href);
    if (!takesNodes || !isRecord(value)) return this.converted(value, field);

    if ('@value' in value) return isEmpty(value['@value']) ? undefined : keywordsOf(value);
    if ('@list' in value) return { '@list': this.list(toList(value['@list']), field) ?? [] };
    if (isWrittenNode(value) && (field.classes.length === 0 || isReference(value))) {
      return isReference(value) ? this.reference(asId(value['@id'])) : this.nodes.writeNode(value, undefined);
    }
    const isScalar = field.classes.length === 0 || !(fitScalar(field, value) instanceof Mismatch);
    return isScalar ? this.converted(value, field) : this.object(this.adopt(value, field), field);
  }

  private entity(entity: object, model: Model, field: Field): Node | undefined {
    if (isUnloaded(entity)) return this.reference(idOfPartial(entity, model));
    if (!field.reference) return this.nodes.writeNode(entity, model);
    const id = idOf(entity, model);
    if (id === undefined)
      throw new Refusal(`The field is a \`reference\`, but this ${model.name} has no id.`);
    return this.reference(id);
  }

  private reference(id: string | undefined): Node | undefined {
    return id === undefined ? undefined : this.nodes.writeReference(id);
  }

  private converted(value: unknown, field: Field): unknown {
    const fitted = fitScalar(field, value);
    if (fitted instanceof Mismatch) throw new Refusal(expectationOf(field, value, fitted) + adviceFor(value));
    return fitted.value === null ? undefined : this.literals.write(fitted.type, fitted.value);
  }
}

function keywordsOf(valueObject: AnyRecord): AnyRecord {
  return Object.fromEntries(Object.entries(valueObject).filter(([key]) => key.startsWith('@')));
}

function isReference(node: AnyRecord): boolean {
  return '@id' in node && Object.keys(node).length === 1;
}

function adviceFor(value: unknown): string {
  if (value instanceof Promise) return ' Await it first: publishing never waits.';
  if (isPlain(value)) return ' Name its class in the field\'s `type`, or give it a "@type".';
  return isRecord(value) ? ' Give its class a @SchemaType, or the field a `format`.' : '';
}
