import type { JsonSchema } from '../values/data-type.js';

/** The `$defs` of one schema. Definitions are told apart by key, never by name, since names collide. */
export class Definitions {
  private readonly names = new Map<unknown, string>();
  private readonly schemas = new Map<string, JsonSchema>();
  private readonly pending: (() => void)[] = [];

  /** A reference to the key's definition, which is built once. */
  ref(key: unknown, preferredName: string, build: () => JsonSchema): JsonSchema {
    let name = this.names.get(key);
    if (name === undefined) {
      const fresh = (name = this.freeName(preferredName));
      this.names.set(key, fresh);
      this.schemas.set(fresh, {});
      this.pending.push(() => this.schemas.set(fresh, build()));
    }
    return { $ref: `#/$defs/${name}` };
  }

  /** Builds what was referred to, which can refer to more. */
  complete(): JsonSchema {
    for (const build of this.pending) build();
    return this.schemas.size > 0 ? { $defs: Object.fromEntries(this.schemas) } : {};
  }

  private freeName(preferred: string): string {
    const base = preferred.replace(/[^\w.-]/g, '_');
    let name = base;
    for (let number = 2; this.schemas.has(name); number++) name = `${base}-${number}`;
    return name;
  }
}
