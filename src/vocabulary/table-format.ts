/** The table ships to browsers, so its columns are packed as text that compresses well. */

/** Each name starts with a mark for the number of letters that it shares with the name before. */
const SHARED_LETTERS = '!#$%&()*+,-./:;<=>?@';
const RADIX = 36;

export function packNames(sorted: readonly string[]): string {
  const packed = sorted.map((name, row) => {
    let shared = 0;
    while (
      shared < SHARED_LETTERS.length - 1 &&
      shared < name.length &&
      name[shared] === sorted[row - 1]?.[shared]
    )
      shared++;
    return SHARED_LETTERS[shared]! + name.slice(shared);
  });
  return packed.join('');
}

export function unpackNames(column: string): string[] {
  let name = '';
  return (column.match(/\W\w*/g) ?? []).map(
    (packed) => (name = name.slice(0, SHARED_LETTERS.indexOf(packed[0]!)) + packed.slice(1)),
  );
}

/** A column whose cells list types, each by its position among the type names. */
export function packPositions(cells: readonly (readonly number[])[]): string {
  return cells.map((cell) => cell.map((position) => position.toString(RADIX)).join(',')).join(' ');
}

/** Returns a reader of rows, so that only the cells in use are ever unpacked. */
export function unpackPositions(column: string): (row: number) => number[] {
  const cells = column.split(' ');
  return (row) => (cells[row] ? cells[row].split(',').map((digits) => Number.parseInt(digits, RADIX)) : []);
}
