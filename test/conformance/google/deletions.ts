/** Copies of a document, each without one property that Google's tables require of one node. */
import { SUBJECTS, type Place } from './subjects.js';
import { tablesOf, type Row } from './tables.js';

type Path = (string | number)[];

export interface Deletion {
  place: Path;
  properties: string[];
  document: object;
}

/** These head a table of their own, whose other rows are required only of those who choose to have them. */
const OPT_INS = ['video publication', 'video potentialAction', 'return-policy returnPolicySeasonalOverride'];

const TABLES = Object.entries(SUBJECTS).flatMap(([page, subjects]) =>
  tablesOf(page, 'Required').map((rows, index) => ({
    isFor: subjects[index],
    rows: rows.filter((row) => !OPT_INS.includes(`${page} ${row[0]}`)),
  })),
);

export function deletionsIn(document: object): Deletion[] {
  const found = new Map<string, Path[]>();
  for (const place of placesIn(document, [])) {
    const rows = TABLES.filter(({ isFor }) => isFor(place)).flatMap((table) => table.rows);
    for (const targets of rows.flatMap((row) => targetsOf(row, place)))
      found.set(JSON.stringify(targets.toSorted()), targets);
  }
  return Array.from(found.values(), (targets) => ({
    place: targets[0].slice(0, -1),
    properties: targets.map((path) => String(path.at(-1))),
    document: without(document, targets),
  }));
}

/** Alternatives go all at once. The values of a lone path go one at a time. */
function targetsOf(row: Row, { node, path }: Place & { path: Path }): Path[][] {
  const paths = row.flatMap((dotted) => pathsTo(node, dotted.split('.'), path));
  return row.length === 1 ? paths.map((one) => [one]) : paths.length ? [paths] : [];
}

function pathsTo(value: any, [key, ...rest]: string[], path: Path): Path[] {
  if (key === undefined) return [path];
  if (Array.isArray(value))
    return value.flatMap((one, index) => pathsTo(one, [key, ...rest], [...path, index]));
  return typeof value === 'object' && key in value ? pathsTo(value[key], rest, [...path, key]) : [];
}

function* placesIn(value: any, path: Path, key?: string, parent?: Place): Generator<Place & { path: Path }> {
  if (Array.isArray(value)) {
    for (const [index, one] of value.entries()) yield* placesIn(one, [...path, index], key, parent);
  } else if (typeof value === 'object' && value !== null) {
    const place = { node: value, path, key, parent };
    yield place;
    for (const name of Object.keys(value)) yield* placesIn(value[name], [...path, name], name, place);
  }
}

function without(document: object, targets: Path[]): object {
  const copy = structuredClone(document);
  for (const path of targets) delete valueAt(copy, path.slice(0, -1))?.[path.at(-1)!];
  return copy;
}

function valueAt(document: object, path: Path): any {
  return path.reduce((holder: any, step) => holder?.[step], document);
}
