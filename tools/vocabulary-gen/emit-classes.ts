import { generatedModule, type GeneratedFiles } from './emit.js';
import { Hierarchy } from './hierarchy.js';
import { docComment } from './hover-text.js';
import type { Release, Term } from './release.js';

/** What a data type adds to text, which every property takes. The first that a type descends from counts. */
const SCALARS: readonly (readonly [string, string[]])[] = [
  ['URL', ['URL']],
  ['Number', ['number', 'bigint']],
  ['Boolean', ['boolean']],
  ['Date', ['Date']],
  ['DateTime', ['Date']],
  ['Quantity', []],
];

/**
 * An interface and a class for each type. The class itself is made from the run-time table, so the
 * JavaScript is one line a type, which a bundler drops when it is not imported.
 */
export function emitClasses(release: Release): GeneratedFiles {
  const hierarchy = new Hierarchy(release);
  const types = release.types.filter(({ name }) => name !== 'Thing' && hierarchy.isA(name, 'Thing'));
  const thingRanges = hierarchy.ownPropertiesOf('Thing').flatMap(({ range }) => range);
  const imported = types
    .filter(({ name }) => thingRanges.includes(name))
    .map(({ name }) => identifierOf(name));
  return {
    'src/schemas/generated/thing-properties.ts': generatedModule(release, [
      `import type { Lineage, Values } from '../thing-types.js';`,
      `import type { Thing } from '../thing.js';`,
      `import type { ${imported.join(', ')} } from './classes.js';`,
      `export interface ThingProperties ${body('Thing', hierarchy)}`,
    ]),
    'src/schemas/generated/classes.ts': generatedModule(release, [
      `import type { Lineage, Values } from '../thing-types.js';`,
      `import { classOf, type Thing, type ThingClass } from '../thing.js';`,
      ...types.map((type) => declarations(type, hierarchy)),
    ]),
  };
}

/** `3DModel` is no identifier, and becomes `_3DModel`. */
function identifierOf(name: string): string {
  return /^\d/.test(name) ? `_${name}` : name;
}

function keyOf(name: string): string {
  return /^\d/.test(name) ? `'${name}'` : name;
}

function declarations(type: Term, hierarchy: Hierarchy): string {
  const name = identifierOf(type.name);
  const parents = type.parents.filter((parent) => hierarchy.isA(parent, 'Thing')).map(identifierOf);
  const constants = hierarchy
    .membersOf(type.name)
    .map(
      (member) =>
        `${docComment(member, '  ')}\n  readonly ${keyOf(member.name)}: 'https://schema.org/${member.name}';`,
    );
  const statics = constants.length > 0 ? ` & {\n${constants.join('\n')}\n}` : '';
  // The two declarations share one description, but each must say that it is deprecated.
  return [
    docComment(type),
    `export interface ${name} extends ${parents.join(', ')} ${body(type.name, hierarchy)}`,
    ...(type.supersededBy.length > 0 ? ['/** @deprecated */'] : []),
    `export const ${name}: ThingClass<${name}>${statics} = /* @__PURE__ */ classOf('${type.name}') as never;`,
  ].join('\n');
}

function body(type: string, hierarchy: Hierarchy): string {
  const lineage = hierarchy.lineageOf(type).map((name) => `'${name}'`);
  const properties = hierarchy
    .ownPropertiesOf(type)
    .map(
      (property) =>
        `${docComment(property, '  ')}\n  ${keyOf(property.name)}?: ${valuesOf(property, hierarchy)};`,
    );
  return ['{', `  readonly '~types': Lineage<${lineage.join(' | ')}>;`, ...properties, '}'].join('\n');
}

function valuesOf({ range }: Term, hierarchy: Hierarchy): string {
  const members = range.flatMap((type) => {
    const scalar = SCALARS.find(([root]) => hierarchy.isA(type, root));
    return scalar?.[1] ?? (hierarchy.isA(type, 'Thing') ? identifierOf(type) : []);
  });
  return members.length > 0 ? `Values<${[...new Set(members)].join(' | ')}>` : 'Values';
}
