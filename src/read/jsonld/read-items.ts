/** JSON-LD to items: the expansion algorithm, made tolerant, with a warning for whatever it leaves out. */
import { describe } from '../../base/describe.js';
import { isPlain, isRecord, toList } from '../../base/objects.js';
import type { Item, ItemValue } from '../item.js';
import { definitionOf, initialContext, type Context, type Definition } from './context.js';
import { isJsonObject, isJsonScalar, type JsonObject } from './json.js';
import { jsonLiteral, readScalar, readValueObject, type Slot } from './read-literal.js';
import { JsonLdProperty, Place, Reading, type JsonLdItemOptions } from './reading.js';

export type { JsonLdItemOptions };

/** Takes each value that is read, with its place. */
type Sink = (value: ItemValue, place: Place) => void;

/** An object's key, with what it stands for. */
interface Entry {
  readonly key: string;
  readonly term: Definition;
  readonly value: unknown;
}

/** A node while it is read. */
interface Node {
  readonly reading: Reading;
  readonly item: Item;
  /** The context of its own keys, and the one that the nodes inside it start from. */
  readonly context: Context;
  readonly inherited: Context;
}

const NO_TERM: Definition = { iri: null };
/** The keywords that may stand in any object, and those that may stand beside `@value`. */
const ANYWHERE = ['@context', '@index'];
const BESIDE_VALUE = ['@type', '@language', '@direction'];
const WRAPPERS = ['@value', '@list', '@set'];
const CONTEXT_KEY = /^@context$/i;
const MAP_CONTAINERS: unknown[] = ['@language', '@index', '@id', '@type'];

/** The top-level items of a parsed document, in order. Throws a `LimitError`, and for nothing else. */
export function readJsonLdItems(json: unknown, options: JsonLdItemOptions): Item[] {
  const reading = new Reading(options);
  readGraph(
    json,
    reading,
    initialContext(options.baseUrl, options.countText ?? (() => {})),
    new Place(options.offsetOf),
  );
  return reading.items;
}

function readGraph(json: unknown, reading: Reading, context: Context, place: Place): void {
  readValues(json, { reading, context, term: NO_TERM }, place, (value, at) => {
    if (value.kind !== 'item') reading.warn('invalid-node', 'A value outside any node is left out.', at);
  });
}

/** Nested arrays are flattened, except in a list, and nulls are skipped. */
function readValues(json: unknown, slot: Slot, place: Place, sink: Sink, inList = false): void {
  if (!Array.isArray(json)) return readValue(json, slot, place, sink);
  json.forEach((element: unknown, index) => {
    const at = place.at(index);
    if (!Array.isArray(element)) readValue(element, slot, at, sink);
    else if (inList) sink(readList(element, slot, at), at);
    else slot.reading.nested(() => readValues(element, slot, at, sink));
  });
}

function readValue(json: unknown, slot: Slot, place: Place, sink: Sink): void {
  if (isJsonScalar(json)) sink(readScalar(slot.reading.exact(json, place), slot), place);
  else if (!isJsonObject(json)) warnUnlessEmpty(json, slot.reading, place);
  else {
    const written = jsonOf(json, slot.reading);
    if (written === json) readObject(json, slot, place, sink);
    else slot.reading.nested(() => readValues(written, slot, place, sink));
  }
}

/** What stands for a Date, a URL or an entity inside an object that never was text. */
function jsonOf(object: JsonObject, { options }: Reading): unknown {
  if (options.jsonOfInstance && isRecord(object) && !isPlain(object)) return options.jsonOfInstance(object);
  return typeof object.toJSON === 'function' ? (object as { toJSON(): unknown }).toJSON() : object;
}

function warnUnlessEmpty(value: unknown, reading: Reading, place: Place): void {
  if (value === null || value === undefined) return;
  reading.warn('invalid-value', `JSON cannot hold ${describe(value)}, so it is left out.`, place);
}

function readList(json: unknown, slot: Slot, place: Place): ItemValue {
  const values: ItemValue[] = [];
  slot.reading.nested(() => readValues(json, slot, place, (value) => values.push(value), true));
  return { kind: 'list', values };
}

function readObject(json: JsonObject, outer: Slot, place: Place, sink: Sink): void {
  const { reading } = outer;
  const contextKey = Object.keys(json).find((key) => CONTEXT_KEY.test(key));
  const context = contextKey
    ? reading.extend(outer.context, json[contextKey], place.at(contextKey))
    : outer.context;
  const slot = { ...outer, context };
  const entries = entriesOf(json, context);
  for (const { key, term } of entries) {
    if (!key.startsWith('@') || key === term.iri) continue;
    reading.warn('wrong-case', `${describe(key)} is read as ${describe(term.iri)}.`, place.at(key));
  }

  const content = entries.filter(({ term }) => term.iri !== null && !ANYWHERE.includes(term.iri));
  const wrapper = content.find(
    ({ term }) => WRAPPERS.includes(term.iri!) || (term.iri === '@graph' && content.length === 1),
  );
  if (wrapper) readWrapped(wrapper, content, slot, place, sink);
  else if (content.length > 0 || outer.term !== NO_TERM) {
    const item = reading.nested(() => readNode(json, entries, slot, place));
    sink(item, place);
  }
}

/** An object that is no node, and only carries a value, a list, a set or a graph. */
function readWrapped(wrapper: Entry, content: Entry[], slot: Slot, place: Place, sink: Sink): void {
  const { reading } = slot;
  const [keyword, at] = [wrapper.term.iri, place.at(wrapper.key)];
  for (const { key, term } of content) {
    if (key === wrapper.key || (keyword === '@value' && BESIDE_VALUE.includes(term.iri!))) continue;
    reading.warn(
      'invalid-key',
      `${describe(key)} cannot stand beside ${keyword}, and is left out.`,
      place.at(key),
    );
  }
  if (keyword === '@value') {
    const literal = readValueObject(
      new Map(
        content.map(({ term, value }) => [term.iri, term.iri === keyword ? reading.exact(value, at) : value]),
      ),
      slot,
      place,
    );
    if (literal) sink(literal, place);
  } else if (keyword === '@list') sink(readList(wrapper.value, slot, at), place);
  // A document's own @graph is no level of nesting, just as it is none when publishing.
  else if (place.isRoot) readValues(wrapper.value, slot, at, sink);
  else reading.nested(() => readValues(wrapper.value, slot, at, sink));
}

function entriesOf(json: JsonObject, context: Context): Entry[] {
  return Object.keys(json).map((key) => ({ key, term: definitionOf(context, key), value: json[key] }));
}

function readNode(json: JsonObject, entries: Entry[], { reading, context, term }: Slot, place: Place): Item {
  const item = reading.newItem(place);
  if (term === NO_TERM) reading.items.push(item);
  const node = withTypeScopes({ reading, item, context, inherited: context }, entries, place);
  readEntries(node.context === context ? entries : entriesOf(json, node.context), node, place);
  if (term === NO_TERM && item.types.some((type) => !type.includes(':'))) {
    reading.warn('missing-context', 'No @context names a vocabulary, so schema.org is assumed.', place);
  }
  return item;
}

/** A type's own context holds for the node's keys, and reaches further in only if it says so. */
function withTypeScopes(node: Node, entries: Entry[], place: Place): Node {
  const types = entries.find(({ term }) => term.iri === '@type')?.value;
  let { context, inherited } = node;
  for (const type of toList(types)) {
    const { scoped } = typeof type === 'string' ? definitionOf(node.context, type) : NO_TERM;
    context = node.reading.extend(context, scoped, place);
    if (isJsonObject(scoped) && scoped['@propagate'] === true) inherited = context;
  }
  return context === node.context ? node : { ...node, context, inherited };
}

function readEntries(entries: Entry[], node: Node, place: Place, reverse = false): void {
  for (const { key, term, value } of entries) {
    if (term.iri === null || value === null || value === undefined) continue;
    if (term.iri.startsWith('@')) readKeyword(term.iri, value, node, place.at(key));
    else readProperty(value, term, node, place.at(key), reverse !== (term.reverse ?? false));
  }
}

function readKeyword(keyword: string, value: unknown, node: Node, place: Place): void {
  const { reading, item, context } = node;
  const refuse = (found: unknown): void =>
    reading.warn('invalid-value', `${keyword} cannot be ${describe(found)}, and is left out.`, place);

  if (keyword === '@id') {
    if (typeof value === 'string') item.id = reading.ownId(value, context, place);
    else refuse(value);
  } else if (keyword === '@type') {
    for (const type of toList(value).flat()) {
      if (typeof type !== 'string') refuse(type);
      else if (type.trim()) item.types.push(definitionOf(node.inherited, type.trim()).iri ?? type);
    }
  } else if (keyword === '@reverse' || keyword === '@nest') {
    for (const part of toList(value)) {
      if (!isJsonObject(part)) refuse(part);
      else reading.nested(() => readEntries(entriesOf(part, context), node, place, keyword === '@reverse'));
    }
  } else if (keyword === '@graph' || keyword === '@included') {
    if (keyword === '@graph')
      reading.warn('named-graph', "This node's @graph is read as part of the main graph.", place);
    readGraph(value, reading, node.inherited, place);
  } else if (!ANYWHERE.includes(keyword)) {
    reading.warn('invalid-key', `${describe(keyword)} means nothing in a node, and is left out.`, place);
  }
}

function readProperty(json: unknown, term: Definition, node: Node, place: Place, reverse: boolean): void {
  const { reading, item } = node;
  const holdsNodes = toList(json).some(isJsonObject);
  const context = reading.extend(holdsNodes ? node.inherited : node.context, term.scoped, place);
  const slot = { reading, context, term };
  const sink: Sink = (value, at) => {
    if (!reverse || value.kind === 'item' || value.kind === 'link')
      item.properties.push(new JsonLdProperty(at, term.iri!, value, reverse));
    else reading.warn('invalid-value', 'A reverse property takes nodes only, so this value is left out.', at);
  };

  const map = term.containers?.find((container) => MAP_CONTAINERS.includes(container));
  if (term.type === '@json') sink(jsonLiteral(json), place);
  else if (map && isJsonObject(json)) readMap(json, map, slot, place, sink);
  else if (term.containers?.includes('@list') && !(isJsonObject(json) && '@list' in json)) {
    sink(readList(json, slot, place), place);
  } else readValues(json, slot, place, sink);
}

/** A container whose keys give each value its language, its id or its type. */
function readMap(json: JsonObject, container: unknown, slot: Slot, place: Place, sink: Sink): void {
  for (const { key, term: meaning, value: values } of entriesOf(json, slot.context)) {
    const isKeyed = meaning.iri !== '@none';
    const term = container === '@language' ? { ...slot.term, language: isKeyed ? key : null } : slot.term;
    readValues(values, { ...slot, term }, place.at(key), (value, at) => {
      if (isKeyed && value.kind === 'item') {
        if (container === '@id') value.id ??= slot.reading.id(key, slot.context);
        if (container === '@type') value.types.unshift(meaning.iri ?? key);
      }
      sink(value, at);
    });
  }
}
