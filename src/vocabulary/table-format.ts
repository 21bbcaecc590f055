/** The table ships to browsers, so its columns are packed as text that compresses well. */

/** Each name starts with a mark for the number of letters that it shares with the name before. */
const SHARED_LETTERS = '!#$%&()*+,-./:;<=>?@';
const RADIX = 36;
/** A cell without positions. An empty cell repeats the one before. */
const NONE = '-';

export function packNames(names: readonly string[]): string {
  const packed = names.map((name, row) => {
    let shared = 0;
    while (
      shared < SHARED_LETTERS.length - 1 &&
      shared < name.length &&
      name[shared] === names[row - 1]?.[shared]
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

/** A column whose cells list terms, each by its position in a list of names, in a fixed number of digits. */
export function packPositions(cells: readonly (readonly number[])[], digits = 2): string {
  if (cells.some((cell) => cell.some((position) => position >= RADIX ** digits))) {
    throw new RangeError(`The release has more terms than ${digits} digits can number.`);
  }
  const packed = cells.map(
    (cell) => cell.map((position) => position.toString(RADIX).padStart(digits, '0')).join('') || NONE,
  );
  return packed.map((cell, row) => (cell === packed[row - 1] ? '' : cell)).join(' ');
}

export function unpackPositions(column: string, digits = 2): number[][] {
  const position = new RegExp(`\\w{${digits}}`, 'g');
  let cell: number[] = [];
  return column
    .split(' ')
    .map(
      (packed) =>
        (cell = packed ? (packed.match(position) ?? []).map((text) => Number.parseInt(text, RADIX)) : cell),
    );
}
