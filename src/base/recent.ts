/** The latest entries of a cache whose keys the input chooses, and which must therefore stay bounded. */
export class Recent<Entry> {
  readonly entries: Entry[] = [];
  private added = 0;

  add(entry: Entry): Entry {
    return (this.entries[this.added++ % KEPT] = entry);
  }
}

const KEPT = 32;

/** Computes once for each recent list of keys. */
export function memoizeLists<Key, Value>(
  compute: (keys: readonly Key[]) => Value,
): (keys: readonly Key[]) => Value {
  const recent = new Recent<{ readonly keys: readonly Key[]; readonly value: Value }>();
  return (keys) => {
    for (const entry of recent.entries) if (isSameList(entry.keys, keys)) return entry.value;
    return recent.add({ keys: [...keys], value: compute(keys) }).value;
  };
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
