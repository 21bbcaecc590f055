/** Checks what callers give a Thing, and stores it in JSON-LD's shape. What they give is never changed. */
import { describe } from '../base/describe.js';
import { DEFAULT_LIMITS, LimitError } from '../base/limits.js';
import { isPlain, isRecord, oneOrList, type AnyRecord } from '../base/objects.js';
import { STORAGE_KEYS } from '../model/open.js';
import { isEnumeration, isLiteralType, rangeOf } from '../vocabulary/lookup.js';
import { toTerm } from '../vocabulary/terms.js';
import { checkProperty, fieldsOf, keyOf } from './keys.js';
import type { SetOptions, TypedNode } from './thing-types.js';
import { joinTypes, soleTypeOf } from './type-lists.js';
import { createLiteral, isList, isLiteral } from './values.js';

type WriteOptions = SetOptions & { append?: boolean };

export class ThingWriter {
  private readonly ownLists = new WeakSet<unknown[]>();
  private depth = 0;

  constructor(private readonly createThing: (types: readonly string[]) => TypedNode) {}

  assign(thing: TypedNode, properties: unknown, options?: WriteOptions): void {
    if (!isRecord(properties)) {
      throw new TypeError(`A Thing is made from an object of properties, but got ${describe(properties)}.`);
    }
    const { '@context': context, '@type': added, '@reverse': reverse, ...rest } = properties;
    if (context !== undefined) throw new TypeError('A document with a @context is read by fromJsonLd.');
    if (added !== undefined) retype(thing, joinTypes(thing.types, added));
    for (const [name, value] of Object.entries(rest))
      this.set(
        thing,
        name,
        value,
        options?.language && !takesWords(name) ? { ...options, language: undefined } : options,
      );
    for (const [name, nodes] of Object.entries(reverse ?? {})) this.addReverse(thing, name, nodes, options);
  }

  /** Takes the arguments of `set` and `add`: a name and a value, or an object of several. */
  write(thing: TypedNode, [first, second, third]: readonly unknown[], append: boolean): void {
    if (typeof first === 'string') this.set(thing, first, second, { ...(third as SetOptions), append });
    else if (isRecord(first)) this.assign(thing, first, { ...(second as SetOptions), append });
    else throw new TypeError(`Give a property's name or an object of properties, not ${describe(first)}.`);
  }

  addTypes(thing: TypedNode, types: readonly string[]): void {
    const all = [...new Set([...thing.types, ...types])];
    retype(thing, all.length > 1 ? all.filter((type) => type !== 'Thing') : all);
  }

  private set(thing: TypedNode, name: string, input: unknown, options: WriteOptions = {}): void {
    const key = keyOf(thing, name);
    if (key.startsWith('@') || STORAGE_KEYS.includes(key)) return store(thing, key, bookkeeping(key, input));

    const field = fieldsOf(thing).find((own) => own.name === key);
    if (!field && !options.custom) checkProperty(name, thing.types);
    if (field && !options.append && !options.language) return store(thing, key, input);

    const before: unknown = options.append ? Reflect.get(thing, key) : undefined;
    const values = this.appended(before, this.values(input, name, options.language));
    const staysList = Array.isArray(input) || Array.isArray(before) || field?.count === 'many';
    store(thing, key, staysList && values.length > 0 ? values : oneOrList(values));
  }

  addReverse(thing: TypedNode, name: string, input: unknown, options: SetOptions = {}): void {
    if (!options.custom) checkProperty(name, []);
    const nodes = this.values(input, name);
    const stray = nodes.find((node) => !isRecord(node) || isLiteral(node) || isList(node));
    if (stray !== undefined)
      throw new TypeError(`The reverse of "${name}" takes nodes, not ${describe(stray)}.`);
    if (nodes.length === 0) return;
    const all = oneOrList(this.appended(reverseValues(thing, name), nodes));
    store(thing, '@reverse', { ...thing['@reverse'], [toTerm(name)]: all });
  }

  /** Grows a list of its own in place, so that adding in a loop stays linear. A caller's list is copied. */
  private appended(before: unknown, added: unknown[]): unknown[] {
    if (before === undefined || before === null) return added;
    const values: unknown[] = Array.isArray(before) && this.ownLists.has(before) ? before : [before].flat();
    for (const value of added) values.push(value);
    this.ownLists.add(values);
    return values;
  }

  /** A flat list without nulls, in which plain objects have become Things. */
  private values(input: unknown, name: string, language?: string): unknown[] {
    if (input === null || input === undefined) return [];
    if (typeof input === 'string' && language) return [createLiteral(input, language)];
    if (typeof input === 'function' || typeof input === 'symbol') {
      throw new TypeError(`"${name}" cannot hold a ${typeof input}.`);
    }
    if (Array.isArray(input))
      return this.nested(() => input.flatMap((one) => this.values(one, name, language)));
    if (!isPlain(input)) return [input];
    if (isList(input)) return [{ '@list': this.nested(() => this.values(input['@list'], name, language)) }];
    if (!isLiteral(input)) return [this.nested(() => this.node(input, name))];
    const { '@value': value, '@language': tag = language, '@type': datatype } = input;
    return value === null || value === undefined ? [] : [createLiteral(value, tag, datatype)];
  }

  private node({ '@type': types, ...properties }: AnyRecord, name: string): TypedNode {
    const isReference =
      types === undefined && properties['@id'] !== undefined && Object.keys(properties).length === 1;
    const thing = this.createThing(isReference ? [] : joinTypes([], types ?? soleTypeOf(name)));
    this.assign(thing, properties);
    return thing;
  }

  private nested<Result>(convert: () => Result): Result {
    try {
      if (++this.depth > DEFAULT_LIMITS.maxDepth) throw new LimitError('maxDepth', DEFAULT_LIMITS.maxDepth);
      return convert();
    } finally {
      this.depth--;
    }
  }
}

export function reverseValues(thing: TypedNode, name: string): unknown {
  const [reverse = {}, term] = [thing['@reverse'], toTerm(name)];
  return Object.hasOwn(reverse, term) ? reverse[term] : undefined;
}

/** One language for several properties is not meant for an address, a date or a member among them. */
function takesWords(name: string): boolean {
  const range = rangeOf(toTerm(name));
  return range.includes('Text') || !range.some((type) => isLiteralType(type) || isEnumeration(type));
}

function retype(thing: TypedNode, types: string[]): void {
  if (types.join() !== thing.types.join()) thing['@type'] = types;
}

/** The value of a key that is no property: the id, or a storage key. */
function bookkeeping(key: string, value: unknown): unknown {
  if (!key.startsWith('@')) return value;
  if (key !== '@id')
    throw new TypeError(`${key} cannot be set. Use addType for types and addReverse for @reverse.`);
  if (value instanceof URL) return value.href;
  if (typeof (value ?? '') === 'string') return value;
  throw new TypeError(`An @id is a string or a URL, not ${describe(value)}.`);
}

function store(thing: TypedNode, key: string, value: unknown): void {
  const keys = thing as unknown as AnyRecord;
  if (value === undefined || value === null) delete keys[key];
  else keys[key] = value;
}
