/** What several descriptions of one node repeat, as when a page prints one block twice. */
import { Thing } from '../schemas/thing.js';

/** Nodes that nest deeper are taken to differ, which keeps the stack small. */
const DEEPEST = 64;

/** Gives equal values one number. Nodes are equal by their ids or, without one, by all that they state. */
export class Likeness {
  private readonly byContent = new Map<string, number>();
  private readonly byObject = new Map<object, number>();
  private count = 0;

  of(value: unknown, depth = 0): number {
    if (typeof value !== 'object' || value === null) return this.numberOf(JSON.stringify(value));
    if ('@id' in value) return this.numberOf(`@id ${String(value['@id'])}`);
    const known = this.byObject.get(value);
    if (known !== undefined) return known;
    // It has a number of its own at first, since it may contain itself.
    this.byObject.set(value, this.count++);
    if (depth < DEEPEST) {
      const entries = Object.entries(value).map(([key, inner]) => [key, this.of(inner, depth + 1)]);
      const types = value instanceof Thing ? value.types : [];
      this.byObject.set(value, this.numberOf(JSON.stringify([types, entries.sort()])));
    }
    return this.byObject.get(value)!;
  }

  private numberOf(content: string): number {
    if (!this.byContent.has(content)) this.byContent.set(content, this.count++);
    return this.byContent.get(content)!;
  }
}

/** All the objects that can be reached from these, themselves included. */
export function reachableFrom(roots: readonly object[]): Set<object> {
  const reached = new Set(roots);
  for (const object of reached) {
    for (const value of Object.values(object) as unknown[])
      if (typeof value === 'object' && value !== null) reached.add(value);
  }
  return reached;
}
