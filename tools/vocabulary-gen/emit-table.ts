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

function table({ version, types, properties, members }: Release): string[] {
  const position = new Map(types.map(({ name }, index) => [name, index]));
  const names = (terms: readonly Term[]): string => packNames(terms.map(({ name }) => name));
  const typesIn = (terms: readonly Term[], column: 'parents' | 'domain' | 'range' | 'memberOf'): string =>
    packPositions(terms.map((term) => term[column].flatMap((name) => position.get(name) ?? [])));
  const columns = {
    RELEASE: version,
    TYPES: names(types),
    MEMBERS: names(members),
    PROPERTIES: names(properties),
    PARENTS: typesIn(types, 'parents'),
    DOMAINS: typesIn(properties, 'domain'),
    RANGES: typesIn(properties, 'range'),
    ENUMERATIONS: typesIn(members, 'memberOf'),
  };
  const superseded = [...types, ...properties, ...members]
    .filter(({ supersededBy }) => supersededBy.length > 0)
    .map(({ name, supersededBy }) => [name, supersededBy]);
  return [
    ...Object.entries(columns).map(
      ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};`,
    ),
    `export const SUPERSEDED: readonly [name: string, by: string[]][] = ${JSON.stringify(superseded)};`,
  ];
}

function nameUnion(name: string, terms: readonly Term[]): string {
  return `export type ${name} =\n${terms.map((term) => `  | '${term.name}'`).join('\n')};`;
}
