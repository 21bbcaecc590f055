import {
  DOMAINS,
  ENUMERATIONS,
  MEMBERS,
  PARENTS,
  PROPERTIES,
  RANGES,
  SUPERSEDED,
  TYPES,
} from './generated/table.js';
import { unpackNames, unpackPositions } from './table-format.js';

export { RELEASE } from './generated/table.js';

type Names = readonly string[];

const NONE: Names = Object.freeze([]);

const [typeRows, memberRows, propertyRows] = [
  unpackNames(TYPES),
  unpackNames(MEMBERS),
  unpackNames(PROPERTIES),
];

export const typeNames = sorted(typeRows);
export const propertyNames = sorted(propertyRows);
export const memberNames = sorted(memberRows);

const types = rowsOf(typeRows);
const properties = rowsOf(propertyRows);
const members = rowsOf(memberRows);

const termRows = [...typeRows, ...memberRows, ...propertyRows];
const superseded = new Map(
  unpackPositions(SUPERSEDED, 3)
    .map((cell) => cell.map((position) => termRows[position]!))
    .map(([term, ...successors]) => [term!, successors]),
);

export const isType = (name: string): boolean => types.has(name);
export const isProperty = (name: string): boolean => properties.has(name);
export const isMember = (name: string): boolean => members.has(name);
export const isSchemaTerm = (name: string): boolean => isProperty(name) || isType(name) || isMember(name);

export const parentsOf = typesIn(PARENTS, types);
export const domainOf = typesIn(DOMAINS, properties);
export const rangeOf = typesIn(RANGES, properties);
export const enumerationsOf = typesIn(ENUMERATIONS, members);

/** Every supertype, nearest first, without the type itself. */
export const ancestorsOf = perTerm(isType, (type) => {
  const found = new Set(parentsOf(type));
  for (const ancestor of found) parentsOf(ancestor).forEach((parent) => found.add(parent));
  return [...found];
});

/** Every subtype, without the type itself. */
export const descendantsOf = perTerm(isType, (type) =>
  typeNames.filter((other) => ancestorsOf(other).includes(type)),
);

/** A type's own and inherited properties. */
export const propertiesOf = perTerm(isType, (type) =>
  propertyNames.filter((property) => hasProperty(type, property)),
);

/** The members of an enumeration and of its subtypes. */
export const membersOf = perTerm(isType, (enumeration) =>
  memberNames.filter((member) => enumerationsOf(member).some((type) => isA(type, enumeration))),
);

/** Whether `type` is `other` or one of its subtypes. */
export function isA(type: string, other: string): boolean {
  return type === other || ancestorsOf(type).includes(other);
}

export function hasProperty(type: string, property: string): boolean {
  return domainOf(property).some((owner) => isA(type, owner));
}

/** As `hasProperty`, but a Role also repeats whichever property it stands in. */
export function mayHaveProperty(type: string, property: string): boolean {
  return hasProperty(type, property) || isA(type, 'Role');
}

export function isEnumeration(type: string): boolean {
  return isA(type, 'Enumeration');
}

const LITERAL_ROOTS = ['Text', 'Number', 'Boolean', 'Date', 'DateTime', 'Time', 'Quantity'];

/** Whether a type's values are written as scalars. That includes quantities such as Duration and Mass. */
export function isLiteralType(type: string): boolean {
  return LITERAL_ROOTS.some((root) => isA(type, root));
}

export function supersededBy(term: string): Names {
  return superseded.get(term) ?? NONE;
}

/** The older properties that this one took the place of. */
export const supersededIn = perTerm(isProperty, (property) =>
  propertyNames.filter((older) => supersededBy(older).includes(property)),
);

function sorted(names: Names): Names {
  return Object.freeze([...names].sort());
}

function rowsOf(names: Names): ReadonlyMap<string, number> {
  return new Map(names.map((name, row) => [name, row]));
}

function typesIn(column: string, rows: ReadonlyMap<string, number>): (term: string) => Names {
  let cells: number[][] | undefined;
  return perTerm(
    (term) => rows.has(term),
    (term) => (cells ??= unpackPositions(column))[rows.get(term)!]!.map((position) => typeRows[position]!),
  );
}

/** Remembers answers for known terms only, so that names from outside cannot grow the cache. */
function perTerm(
  isKnown: (term: string) => boolean,
  compute: (term: string) => Names,
): (term: string) => Names {
  const answers = new Map<string, Names>();
  return (term) => {
    let answer = answers.get(term);
    if (!answer && isKnown(term)) answers.set(term, (answer = Object.freeze(compute(term))));
    return answer ?? NONE;
  };
}
