/** Writes items straight to JSON text, byte for byte what the object writer and `scriptSafeJson` would give. */
import { isEmpty, memoize } from '../base/objects.js';
import { Printer, type PrintStep } from '../base/printer.js';
import { scriptSafeJson } from '../client/script.js';
import type { FieldSlot } from '../publish/field-slot.js';
import type { NodePlan, PropertyPlan } from '../publish/plan.js';
import type { Item, Published, Values } from '../publish/published.js';
import { keyedValues, propertyValues } from '../publish/values.js';
import { createNode } from '../publish/writers/node.js';
import { NEEDS_OBJECTS, TextWalk } from '../publish/writers/text-walk.js';
import type { Scalar } from '../values/data-type.js';
import { text } from '../values/text.js';
import { SCHEMA_CONTEXT } from '../vocabulary/terms.js';

export const CONTEXT_MEMBER = `"@context":"${SCHEMA_CONTEXT}"`;

export class JsonWriter extends TextWalk {
  root(item: Item): string {
    this.place(item);
    return this.members(item, true);
  }

  /** All have their place before the first is written, so none nests in another. */
  roots(items: readonly (Item | undefined)[]): string {
    const isFirst = items.map((item) => item !== undefined && this.place(item));
    const texts = items.flatMap((item, position) =>
      isFirst[position] ? this.run.at([position], () => this.members(item!)) : [],
    );
    return `[${texts.join()}]`;
  }

  values(values: Published | readonly Published[]): string {
    if (!Array.isArray(values)) return this.value(values as Published);
    let text = '[';
    for (let index = 0; index < values.length; index++) {
      text +=
        index === 0 ? this.value(values[index] as Published) : `,${this.value(values[index] as Published)}`;
    }
    return `${text}]`;
  }

  private value(value: Published): string {
    switch (value.form) {
      case 'literal':
        return typeof value.value === 'string' ? quoted(value.value) : String(value.value);
      case 'value':
        return scriptSafeJson(value.keywords);
      case 'list':
        return `{"@list":${this.values(value.values)}}`;
      default:
        return value.form !== 'reference' && this.place(value)
          ? this.members(value)
          : `{"@id":${quoted(value.id!)}}`;
    }
  }

  private members(item: Item, isRoot = false): string {
    const { opening, rootOpening, printer } = printedPlanOf(item.plan);
    const members = this.printed(item, printer);
    const text = item.id === undefined ? members : `,"@id":${quoted(item.id)}${members}`;
    if (isRoot) return rootOpening + text;
    return opening + (opening === '{' && text !== '}' ? text.slice(1) : text);
  }
}

const printedPlanOf = memoize((plan: NodePlan) => {
  const { types, properties } = plan;
  // An object lists keys of digits first, and holds its reverse properties in one member.
  if (properties.some(({ term, reverse }) => reverse || /^\d+$/.test(term))) throw NEEDS_OBJECTS;
  const opening = scriptSafeJson(createNode(types)).slice(0, -1);
  const rootOpening = scriptSafeJson(createNode(types, undefined, { '@context': SCHEMA_CONTEXT })).slice(
    0,
    -1,
  );
  return {
    opening,
    rootOpening,
    printer: new Printer(
      properties.map((property) => stepFor(property, plan)),
      '}',
    ),
  };
});

function stepFor(property: PropertyPlan, { prototype }: NodePlan): PrintStep<JsonWriter> {
  const key = `,${quoted(property.term)}:`;
  const [slot, ...others] = property.slots;
  const print = (values: Values, writer: JsonWriter): string =>
    values === undefined ? '' : key + writer.values(values);
  if (
    slot?.kind !== 'field' ||
    others.length > 0 ||
    (slot.key ?? (prototype && slot.relationKey)) === undefined
  ) {
    return {
      from: undefined,
      before: '',
      after: '',
      print: (_, source, writer) => print(propertyValues(property, source, writer.run), writer),
    };
  }
  const quote = slot.field.dataTypes[0]?.schema.type === 'string' ? '"' : '';
  return {
    from: slot.key ?? slot.relationKey,
    unlessIn: slot.key === undefined ? prototype : undefined,
    spell: spellerOf(slot, quote !== ''),
    before: key + quote,
    after: quote,
    print: (held, source, writer) => print(keyedValues(slot, held, source, writer.run), writer),
  };
}

/** For the values of a slot's first data type that JSON can hold as they are published. */
function spellerOf({ scalarOf, isFinal, field }: FieldSlot, isText: boolean): PrintStep<JsonWriter>['spell'] {
  if (!scalarOf) return undefined;
  const [type] = field.dataTypes;
  if (type === text)
    return (value) =>
      typeof value === 'string' && !isEmpty(value) && !needsEscapes(value) ? value : undefined;
  const isSafe = ['number', 'date', 'time', 'duration'].includes(type!.kind);
  if (isSafe)
    return isFinal
      ? (value) => (isFinal(value) ? (value as Scalar) : undefined)
      : (value, { run }) => scalarOf(value, run);
  return (value, { run }) => {
    const scalar = scalarOf(value, run);
    return typeof scalar !== 'string' || (isText && !needsEscapes(scalar)) ? scalar : undefined;
  };
}

function quoted(text: string): string {
  return needsEscapes(text) ? scriptSafeJson(text) : `"${text}"`;
}

/** Whatever JSON or a script element may need escaped. */
// eslint-disable-next-line no-control-regex
const ESCAPED = /[\0-\x1f"&<>\\\u2028\u2029\ud800-\udfff]/;
const IS_ESCAPED = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  Number(ESCAPED.test(String.fromCharCode(code))),
);

function needsEscapes(text: string): boolean {
  if (text.length > 24) return ESCAPED.test(text);
  // For short text, calling an expression takes longer than this loop.
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || IS_ESCAPED[code] === 1) return ESCAPED.test(text);
  }
  return false;
}
