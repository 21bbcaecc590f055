import { packNames, packPositions } from '../../src/vocabulary/table-format.js';
import { generatedModule, type GeneratedFiles } from './emit.js';
import type { Release, Term } from './release.js';

/** The run-time table, and the name types that make a misspelling a compile error. */
export function emitTable(release: Release): GeneratedFiles {
  return {
    'src/vocabulary/generated/table.ts': generatedModule(release, table(release)),
    'src/vocabulary/generated/names.ts': generatedModule(release, [
      nameUnion('TypeName', release.types),
      nameUnion('PropertyName', release.properties),
      nameUnion('MemberName', release.members),
    ]),
  };
}

function table({ version, ...release }: Release): string[] {
  // Terms with the same parents stand together, which the table's format rewards.
  const types = groupedBy(release.types, ({ parents }) => parents);
  const members = groupedBy(release.members, ({ memberOf }) => memberOf);
  const properties = groupedBy(release.properties, ({ domain }) => domain);
  const terms = [...types, ...members, ...properties];
  const positions = (names: readonly string[], among: readonly Term[]): number[] =>
    names.map((name) => among.findIndex((term) => term.name === name)).filter((position) => position >= 0);
  const names = (rows: readonly Term[]): string => packNames(rows.map(({ name }) => name));
  const typesIn = (rows: readonly Term[], column: 'parents' | 'domain' | 'range' | 'memberOf'): string =>
    packPositions(rows.map((term) => positions(term[column], types)));
  const superseded = terms.filter(({ supersededBy }) => supersededBy.length > 0);
  const columns = {
    RELEASE: version,
    TYPES: names(types),
    MEMBERS: names(members),
    PROPERTIES: names(properties),
    PARENTS: typesIn(types, 'parents'),
    DOMAINS: typesIn(properties, 'domain'),
    RANGES: typesIn(properties, 'range'),
    ENUMERATIONS: typesIn(members, 'memberOf'),
    SUPERSEDED: packPositions(
      superseded.map(({ name, supersededBy }) => positions([name, ...supersededBy], terms)),
      3,
    ),
  };
  return Object.entries(columns).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};`,
  );
}

function groupedBy(terms: readonly Term[], groupOf: (term: Term) => readonly string[]): Term[] {
  const key = (term: Term): string => `${groupOf(term).join()} ${term.name}`;
  return [...terms].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function nameUnion(name: string, terms: readonly Term[]): string {
  return `export type ${name} =\n${terms.map((term) => `  | '${term.name}'`).join('\n')};`;
}
