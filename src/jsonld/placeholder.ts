/** An entity that `Graph.get` made for want of one. It can tell whether anybody has filled it in since. */
export class Placeholder {
  private readonly content: unknown[];

  constructor(readonly entity: object) {
    this.content = contentOf(entity);
  }

  /** Whether another entity can take its place. */
  awaits(other: object): boolean {
    return other instanceof this.entity.constructor && this.isUntouched();
  }

  isUntouched(): boolean {
    const now = contentOf(this.entity);
    return now.length === this.content.length && now.every((value, at) => Object.is(value, this.content[at]));
  }
}

/** An entity's values, and those of the lists and objects that its class starts it with. */
function contentOf(entity: object): unknown[] {
  return Object.values(entity).flatMap((value: unknown) =>
    typeof value === 'object' && value !== null ? [value, ...(Object.values(value) as unknown[])] : [value],
  );
}
