/** The class of each schema.org type, made from the vocabulary table when it is first needed. */
import { annotateClass } from '../model/annotations.js';
import { isA, isEnumeration, isType, membersOf, parentsOf } from '../vocabulary/lookup.js';
import { toIri } from '../vocabulary/terms.js';
import { VOCABULARY_TYPE } from '../vocabulary/type-mark.js';
import type { TypedNode } from './thing-types.js';

type NodeClass = new () => TypedNode;

export interface VocabularyClasses<Root extends NodeClass> {
  /** Data types, such as Text, have no class. */
  readonly classOf: (type: string) => Root | undefined;
  /** An empty node with exactly these types, of the class of the most specific that has one. */
  readonly createThing: (types: readonly string[]) => InstanceType<Root>;
}

export function vocabularyClasses<Root extends NodeClass>(Thing: Root): VocabularyClasses<Root> {
  const classes = new Map([['Thing', Thing]]);
  Object.defineProperty(Thing.prototype, VOCABULARY_TYPE, { value: 'Thing' });

  function classOf(type: string): Root | undefined {
    if (!classes.has(type) && isType(type) && isA(type, 'Thing')) {
      classes.set(type, defineClass(type, parentsOf(type).map(classOf).find(Boolean)!) as Root);
    }
    return classes.get(type);
  }

  function createThing(types: readonly string[]): InstanceType<Root> {
    const known = types.filter(classOf);
    const type = known.find((one) => !known.some((other) => other !== one && isA(other, one))) ?? 'Thing';
    const thing = new (classOf(type)!)();
    if (types.length !== 1 || types[0] !== type) thing['@type'] = [...types];
    return thing as InstanceType<Root>;
  }

  return { classOf, createThing };
}

/** Whether a value is one of the vocabulary's own classes, and not a user's subclass of one. */
export function isVocabularyClass(value: unknown): boolean {
  return typeof value === 'function' && Object.hasOwn((value.prototype ?? {}) as object, VOCABULARY_TYPE);
}

/** The type of the nearest vocabulary class that an object descends from. */
export function vocabularyTypeOf(object: object): string | undefined {
  return Reflect.get(object, VOCABULARY_TYPE) as string | undefined;
}

function defineClass(type: string, Parent: NodeClass): NodeClass {
  const Class = Object.defineProperty(class extends Parent {}, 'name', { value: type });
  Object.defineProperty(Class.prototype, VOCABULARY_TYPE, { value: type });
  annotateClass(Class, { type });
  for (const member of isEnumeration(type) && type !== 'Enumeration' ? membersOf(type) : []) {
    Object.defineProperty(Class, member, { value: toIri(member), enumerable: true });
  }
  return Class;
}
