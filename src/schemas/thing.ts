import { isA, isEnumeration, isType, membersOf, parentsOf } from '../vocabulary/lookup.js';
import { toIri, toTerm } from '../vocabulary/terms.js';
import type { ThingProperties } from './generated/thing-properties.js';
import type { Syntax } from './item.js';
import { checkProperty, isPropertyKey, keyOf, STORAGE_KEYS } from './keys.js';
import { plainValues } from './literal.js';
import { syntaxOf } from './source.js';
import { storedValues, unwrapSingle } from './stored-values.js';
import type {
  AnyInput,
  Input,
  OpenName,
  SetOptions,
  ThingClass,
  ThingInit,
  ThingValue,
  TypeTerm,
  ValueOf,
  Values,
} from './thing-types.js';
import { joinTypes } from './type-lists.js';

/** On the prototype of each vocabulary class: its type. Registered, so two installed copies agree. */
const TYPE = Symbol.for('entity-ld.vocabularyType');

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- all of these are optional data
export interface Thing extends ThingProperties {
  '@id'?: string;
  /** Present only where the types differ from the class's. Read `types` instead. */
  '@type'?: string[];
  '@reverse'?: { [property: string]: Values<Thing> };
  /** A document store's key. Like `_key`, `_rev`, `_from` and `_to`, it is kept and never published. */
  _id?: unknown;
  _key?: string;
  _rev?: string;
  _from?: string;
  _to?: string;
}

/**
 * The most general schema.org type, and the base of every vocabulary class. An instance keeps its data
 * under JSON-LD's own keys.
 *
 * ```ts
 * JSON.stringify(new Person({ name: 'Ada' }).add('knowsLanguage', ['en', 'fr']));
 * // {"@context":"https://schema.org","@type":"Person","name":"Ada","knowsLanguage":["en","fr"]}
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Thing {
  constructor(properties?: ThingInit<Thing>) {
    if (properties !== undefined) assign(this, properties);
  }

  /** A vocabulary class goes by types, so a Restaurant is a Place and an Organization. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== 'object' || value === null) return false;
    if (!Object.hasOwn(this.prototype, TYPE))
      return Object.prototype.isPrototypeOf.call(this.prototype, value);
    const type = vocabularyTypeOf(this.prototype);
    if (!(TYPE in value)) return false;
    return (
      isA(vocabularyTypeOf(value), type) || (value as unknown as Thing).types.some((own) => isA(own, type))
    );
  }

  /** Every type that the node states: `['Book', 'Product']`. Other vocabularies' types are absolute IRIs. */
  get types(): readonly string[] {
    return this['@type'] ?? [vocabularyTypeOf(this)];
  }

  /** The syntax that this Thing was read from, if it was read. */
  get syntax(): Syntax | undefined {
    return syntaxOf(this);
  }

  /** The properties that have a value, in the order in which they were set. */
  get propertyNames(): string[] {
    return Object.keys(this).flatMap((key) => (isPropertyKey(key) && this.has(key) ? toTerm(key) : []));
  }

  /**
   * A property's values as a list, whether it holds none, one or many. Tagged text and URLs come as
   * strings. With a language, only the text in that language: `all('name', 'fi')` gives `['Muki']`.
   */
  all<T extends Thing, Name extends keyof T & string>(
    this: T,
    name: Name,
    language?: string,
  ): ValueOf<T[Name]>[];
  all(name: string, language?: string): ThingValue[];
  all(name: string, language?: string): unknown[] {
    return plainValues(read(this, keyFor(this, name)), language);
  }

  /** The first of `all`, or undefined. */
  first<T extends Thing, Name extends keyof T & string>(
    this: T,
    name: Name,
    language?: string,
  ): ValueOf<T[Name]> | undefined;
  first(name: string, language?: string): ThingValue | undefined;
  first(name: string, language?: string): unknown {
    return this.all(name, language)[0];
  }

  /** The nodes that `@reverse` lists for a property: those whose `name` is this Thing. */
  allReverse(name: string): ThingValue[] {
    return plainValues(read(this['@reverse'] ?? {}, toTerm(name))) as ThingValue[];
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  /** Whether the node states nothing beyond its types and its id. */
  isEmpty(): boolean {
    return this.propertyNames.length === 0 && Object.keys(this['@reverse'] ?? {}).length === 0;
  }

  /** Replaces a property's values. An unknown name throws, with a suggestion, unless it is marked `custom`. */
  set(name: string, value: AnyInput, options: SetOptions & { custom: true }): this;
  set<T extends Thing, Name extends (keyof T & string) | OpenName>(
    this: T,
    name: Name,
    value: Name extends keyof T ? Input<T[Name]> : AnyInput,
    options?: SetOptions,
  ): T;
  set(name: string, value: unknown, options?: SetOptions): this {
    return write(this, name, value, options, false);
  }

  /** Adds values after those that a property has. */
  add(name: string, value: AnyInput, options: SetOptions & { custom: true }): this;
  add<T extends Thing, Name extends (keyof T & string) | OpenName>(
    this: T,
    name: Name,
    value: Name extends keyof T ? Input<T[Name]> : AnyInput,
    options?: SetOptions,
  ): T;
  add(name: string, value: unknown, options?: SetOptions): this {
    return write(this, name, value, options, true);
  }

  /** States a property of other nodes: `ada.addReverse('author', book)` says that the book's author is Ada. */
  addReverse<T extends Thing>(this: T, name: string, nodes: Input<Thing>, options?: { custom?: boolean }): T {
    if (!options?.custom) checkProperty(name, []);
    const [term, reverse] = [toTerm(name), this['@reverse'] ?? {}];
    const values = [read(reverse, term) ?? [], storedValues(nodes, name, createNode)].flat();
    if (values.length > 0) this['@reverse'] = { ...reverse, [term]: unwrapSingle(values) as Values<Thing> };
    return this;
  }

  /** Gives the node a further type and its properties: `book.addType(Product, { sku: 'B-1' })`. */
  addType<T extends Thing, Other>(
    this: T,
    Class: ThingClass<Other>,
    properties?: ThingInit<Other>,
  ): T & Other {
    assign(this, {
      ...properties,
      '@type': [vocabularyTypeOf(Class.prototype as object), properties?.['@type'] ?? []].flat(),
    });
    return this as T & Other;
  }

  /** Removes the named properties, or all of them. The types and the id stay, unless `@id` is named. */
  clear<T extends Thing>(this: T, ...names: string[]): T {
    const cleared = names.length > 0 ? names : [...this.propertyNames, '@reverse'];
    for (const name of cleared) Reflect.deleteProperty(this, keyFor(this, name));
    return this;
  }

  /** Runs a step of a chain only if `condition` is truthy: `.when(row.isbn, (book, isbn) => …)`. */
  when<T extends Thing, Condition>(
    this: T,
    condition: Condition,
    step: (thing: T, value: NonNullable<Condition>) => unknown,
  ): T {
    if (condition) step(this, condition);
    return this;
  }
}

const classes = new Map<string, typeof Thing>([['Thing', Thing]]);
Object.defineProperty(Thing.prototype, TYPE, { value: 'Thing' });

/** The class of a schema.org type, made when it is first needed. Data types such as Text have none. */
export function classOf(type: string): typeof Thing | undefined {
  if (!classes.has(type) && isType(type) && isA(type, 'Thing')) classes.set(type, defineClass(type));
  return classes.get(type);
}

/** Whether a value is one of the vocabulary's own classes, and not a user's subclass of one. */
export function isVocabularyClass(value: unknown): value is typeof Thing {
  return typeof value === 'function' && Object.hasOwn((value.prototype ?? {}) as object, TYPE);
}

/** An empty node with exactly these types, of the class of the most specific that has one. */
export function createThing(types: readonly string[]): Thing {
  const known = types.filter(classOf);
  const type = known.find((one) => !known.some((other) => other !== one && isA(other, one))) ?? 'Thing';
  const thing = new (classOf(type)!)();
  if (types.length !== 1 || types[0] !== type) thing['@type'] = [...types];
  return thing;
}

function defineClass(type: string): typeof Thing {
  const Parent = parentsOf(type).map(classOf).find(Boolean)!;
  const Class = Object.defineProperty(class extends Parent {}, 'name', { value: type });
  Object.defineProperty(Class.prototype, TYPE, { value: type });
  const members = isEnumeration(type) && type !== 'Enumeration' ? membersOf(type) : [];
  for (const member of members)
    Object.defineProperty(Class, member, { value: toIri(member), enumerable: true });
  return Class;
}

function vocabularyTypeOf(thing: object): string {
  return Reflect.get(thing, TYPE) as string;
}

function createNode({ '@type': types = [], ...properties }: Record<string, unknown>): Thing {
  const thing = createThing(joinTypes([], types as TypeTerm[]));
  assign(thing, properties);
  return thing;
}

function assign(thing: Thing, properties: object): void {
  if (typeof properties !== 'object' || properties === null || Array.isArray(properties)) {
    throw new TypeError(`${thing.constructor.name} is constructed from an object of properties.`);
  }
  const { '@type': added, '@reverse': reverse, ...rest } = properties as ThingInit<Thing>;
  if (added !== undefined) {
    const types = joinTypes(thing.types, added);
    if (types.join() !== thing.types.join()) thing['@type'] = types;
  }
  for (const [name, value] of Object.entries(rest)) write(thing, name, value, undefined, false);
  for (const [name, nodes] of Object.entries(reverse ?? {})) thing.addReverse(name, nodes as Input<Thing>);
}

function write<T extends Thing>(
  thing: T,
  name: string,
  value: unknown,
  options: SetOptions | undefined,
  append: boolean,
): T {
  const key = keyFor(thing, name);
  if (name.startsWith('@') && !(name === '@id' && typeof (value ?? '') === 'string')) {
    throw new TypeError(name === '@id' ? '@id must be a string.' : `${name} is no property that can be set.`);
  }
  let stored = value;
  if (isPropertyKey(key)) {
    if (!options?.custom) checkProperty(name, thing.types);
    const values = [
      (append ? read(thing, key) : undefined) ?? [],
      storedValues(value, name, createNode, options?.language),
    ].flat();
    stored = Array.isArray(value) && values.length > 0 ? values : unwrapSingle(values);
  }
  if (stored === undefined || stored === null) Reflect.deleteProperty(thing, key);
  else Reflect.set(thing, key, stored);
  return thing;
}

function keyFor(thing: Thing, name: string): string {
  return name.startsWith('@') || STORAGE_KEYS.includes(name) ? name : keyOf(name);
}

function read(holder: object, key: string): unknown {
  return key in Object.prototype ? undefined : Reflect.get(holder, key);
}
