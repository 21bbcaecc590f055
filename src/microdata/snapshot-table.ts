/**
 * Flattens a graph of plain data into the table of a snapshot. Each object, list and scalar is one entry, however
 * often it is met, so a cycle is finite and text stands once. Keys with an undefined value are left out.
 */
export function toTable(root: object): string {
  const met: unknown[] = [root];
  const positions = new Map<unknown, number>([[root, 0]]);
  const positionOf = (value: unknown): number => {
    let position = positions.get(value);
    if (position === undefined) positions.set(value, (position = met.push(value) - 1));
    return position;
  };
  const table: unknown[] = [];
  // The list grows while it is walked.
  for (const value of met) {
    if (typeof value !== 'object') table.push(value);
    else if (Array.isArray(value)) table.push(value.map(positionOf));
    else {
      const present = Object.entries(value!).filter(([, inner]) => inner !== undefined);
      table.push(Object.fromEntries(present.map(([key, inner]) => [key, positionOf(inner)])));
    }
  }
  return JSON.stringify(table);
}
