// The compiler records `design:type` only if this is loaded before the user's classes are.
import 'reflect-metadata';
import type { Class } from '../base/objects.js';
import {
  annotateClass,
  annotateField,
  type ClassAnnotation,
  type FieldAnnotation,
} from '../model/annotations.js';

// tsc gives standard decorators a metadata object only where this symbol exists. esbuild and Babel use the same name.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** A class decorator in the legacy and in the standard dialect. */
export type TypeDecorator = (target: Class, context?: ClassDecoratorContext) => void;

/** A decorator for a field or a getter, in the legacy and in the standard dialect. */
export type FieldDecorator = (
  target: object | undefined,
  keyOrContext:
    string | ClassFieldDecoratorContext | ClassGetterDecoratorContext | ClassAccessorDecoratorContext,
  descriptor?: PropertyDescriptor,
) => void;

export function typeDecorator(annotation: ClassAnnotation): TypeDecorator {
  return (target) => annotateClass(target, annotation);
}

export function fieldDecorator(annotation: Omit<FieldAnnotation, 'name'>): FieldDecorator {
  return (target, key: string | symbol | ClassMemberDecoratorContext, descriptor) => {
    const standard = typeof key === 'object';
    const name = standard ? key.name : key;
    const unreachable = standard
      ? key.static || key.private || key.kind === 'method'
      : typeof target === 'function' || typeof descriptor?.value === 'function';
    if (unreachable || typeof name !== 'string') {
      throw new TypeError(
        `${String(name)} cannot be annotated. Only public instance fields and getters can.`,
      );
    }
    const owner = standard ? key.metadata : target?.constructor;
    if (!owner)
      throw new TypeError('Standard decorators need decorator metadata, as in TypeScript 5.2 and later.');
    annotateField(owner, { ...annotation, name });
  };
}
