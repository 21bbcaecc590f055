import type { AnyRecord } from '../../base/objects.js';
import type { Printer } from '../../base/printer.js';
import type { Item } from '../published.js';
import { Walk } from './walk.js';

/** Thrown where a node that is already text would have to change: for a twin's values, or a cycle's blank id. */
export const NEEDS_OBJECTS: Error = Object.freeze(new Error('This document has to be written as objects.'));

/** What the writers share that go straight to text. */
export abstract class TextWalk extends Walk {
  /** The source of each id that has its place. */
  private placed: Map<string, object> | undefined;
  private readonly ancestors: object[] = [];

  /** False for a node that has its place already. */
  protected place({ form, id, source }: Item): boolean {
    if (id === undefined) {
      for (let depth = form === 'entity' ? 0 : this.depth; depth < this.depth; depth++) {
        if (this.ancestors[depth] === source) throw NEEDS_OBJECTS;
      }
      return true;
    }
    const known = (this.placed ??= new Map<string, object>()).get(id);
    if (known && (known !== source || form !== 'entity')) throw NEEDS_OBJECTS;
    this.placed.set(id, form === 'entity' ? source : this);
    return !known;
  }

  protected printed(item: Item, printer: Printer<this>): string {
    const firstIssue = this.enter(item);
    if (item.form === 'entity') this.ancestors[this.depth - 1] = item.source;
    const text = printer.print(item.source as AnyRecord, this);
    this.leave(item, firstIssue);
    return text;
  }
}
