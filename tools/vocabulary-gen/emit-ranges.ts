import { generatedModule, type GeneratedFiles } from './emit.js';
import { Hierarchy } from './hierarchy.js';
import type { Release, Term } from './release.js';

/** Types whose values are written in a way of their own, each before its supertypes. The rest are nodes. */
const FORMS = {
  URL: 'URL',
  Text: 'Text',
  Number: 'Number',
  Boolean: 'Boolean',
  Date: 'Date',
  DateTime: 'Date',
  Time: 'Date',
  Duration: 'Duration',
  Quantity: 'Text',
};

/**
 * Domains and ranges as types alone, for `ItemProp.of`. Each table is an interface whose rows refer to one another,
 * since the compiler resolves only the rows that a program asks for, and each once.
 */
export function emitRanges(release: Release): GeneratedFiles {
  const { types, properties } = release;
  const hierarchy = new Hierarchy(release);
  const childrenOf = (type: string): Term[] => types.filter(({ parents }) => parents.includes(type));

  /** A Role also repeats whichever property it stands in. */
  function propertiesOf({ name, parents }: Term): string[] {
    if (name === 'Role') return ['PropertyName'];
    const all = [...quoted(namesOf(hierarchy.ownPropertiesOf(name))), ...rowsOf('Properties', parents)];
    return all.length > 0 ? all : ['never'];
  }

  function addsProperties({ name, parents }: Term): boolean {
    return (
      parents.length > 1 ||
      hierarchy.ownPropertiesOf(name).length > 0 ||
      childrenOf(name).some(addsProperties)
    );
  }

  /** What a type's subtypes have. Most add nothing, and are left out. */
  function subtypePropertiesOf({ name }: Term): string[] {
    if (name !== 'Role' && hierarchy.isA('Role', name)) return ['PropertyName'];
    return childrenOf(name)
      .filter(addsProperties)
      .flatMap((child) => [
        ...rowsOf('Properties', [child.name]),
        ...rowsOf('SubtypeProperties', childrenOf(child.name).some(addsProperties) ? [child.name] : []),
      ]);
  }

  function formOf({ name }: Term): string[] {
    const form = Object.entries(FORMS).find(([root]) => hierarchy.isA(name, root))?.[1];
    return quoted(form ? [form] : hierarchy.membersOf(name).length > 0 ? ['Member'] : []);
  }

  return {
    'src/vocabulary/generated/ranges.ts': generatedModule(release, [
      "import type { PropertyName } from './names.js';",
      table('Properties', types, propertiesOf),
      table('SubtypeProperties', types, subtypePropertiesOf),
      table('Supertypes', types, ({ name }) =>
        quoted(hierarchy.lineageOf(name).slice(1).filter(isInSomeRange)),
      ),
      table('Forms', types, formOf),
      table('Members', types, ({ name }) => quoted(namesOf(hierarchy.membersOf(name)))),
      // In words, because messages quote a range and a union cannot be printed into one.
      table('Ranges', properties, ({ range }) => quoted(range.length > 0 ? [range.join(' or ')] : [])),
    ]),
  };

  /** Every type is a Thing, which needs no row. */
  function isInSomeRange(type: string): boolean {
    return type !== 'Thing' && properties.some(({ range }) => range.includes(type));
  }
}

function table(name: string, terms: readonly Term[], cellOf: (term: Term) => readonly string[]): string {
  const rows = terms.flatMap((term) => {
    const cell = cellOf(term);
    return cell.length > 0 ? `  '${term.name}': ${cell.join(' | ')};\n` : [];
  });
  return `export interface ${name} {\n${rows.join('')}}`;
}

const namesOf = (terms: readonly Term[]): string[] => terms.map(({ name }) => name);
const quoted = (names: readonly string[]): string[] => names.map((name) => `'${name}'`);
const rowsOf = (table: string, names: readonly string[]): string[] =>
  names.map((name) => `${table}['${name}']`);
