import type { Release, Term } from './release.js';

/** Inheritance in the release that is being generated, for which no run-time table exists yet. */
export class Hierarchy {
  private readonly lineages = new Map<string, ReadonlySet<string>>();

  constructor(private readonly release: Release) {
    const parents = new Map(release.types.map((type) => [type.name, type.parents]));
    for (const { name } of release.types) {
      const lineage = new Set([name]);
      for (const type of lineage) for (const parent of parents.get(type) ?? []) lineage.add(parent);
      this.lineages.set(name, lineage);
    }
  }

  /** A type and its ancestors, nearest first. */
  lineageOf(type: string): string[] {
    return [...(this.lineages.get(type) ?? [])];
  }

  isA(type: string, other: string): boolean {
    return this.lineages.get(type)?.has(other) ?? false;
  }

  /** The properties that a type declares and does not already inherit. */
  ownPropertiesOf(type: string): Term[] {
    return this.release.properties.filter(
      ({ domain }) =>
        domain.includes(type) && !domain.some((other) => other !== type && this.isA(type, other)),
    );
  }

  /** The members of an enumeration and of its subtypes. */
  membersOf(type: string): Term[] {
    if (type === 'Enumeration' || !this.isA(type, 'Enumeration')) return [];
    return this.release.members.filter(({ memberOf }) => memberOf.some((owner) => this.isA(owner, type)));
  }
}
