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

/** Rows refer to types by position, since the table ships to browsers. */
function table({ version, types, properties, members }: Release): string[] {
  const position = new Map(types.map(({ name }, index) => [name, index]));
  const positions = (names: readonly string[]): number[] => names.flatMap((name) => position.get(name) ?? []);
  const superseded = [...types, ...properties, ...members].filter((term) => term.supersededBy.length > 0);
  return [
    `export const RELEASE: string = ${JSON.stringify(version)};`,
    rows('TYPES', 'name: string, parents: number[]', types, (type) => [positions(type.parents)]),
    rows('PROPERTIES', 'name: string, domain: number[], range: number[]', properties, (property) => [
      positions(property.domain),
      positions(property.range),
    ]),
    rows('MEMBERS', 'name: string, types: number[]', members, (member) => [positions(member.memberOf)]),
    rows('SUPERSEDED', 'name: string, by: string[]', superseded, (term) => [term.supersededBy]),
  ];
}

function rows(
  name: string,
  columns: string,
  terms: readonly Term[],
  cells: (term: Term) => unknown[],
): string {
  const json = JSON.stringify(terms.map((term) => [term.name, ...cells(term)]));
  return `export const ${name} = JSON.parse('${json}') as readonly [${columns}][];`;
}

function nameUnion(name: string, terms: readonly Term[]): string {
  return `export type ${name} =\n${terms.map((term) => `  | '${term.name}'`).join('\n')};`;
}
