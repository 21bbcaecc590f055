/** `published_on`, `PUBLISHED_ON` and `publishedOn` are one name. */
export function withoutSpelling(name: string): string {
  return name.replace(/[\s_.-]/g, '').toLowerCase();
}

export function keysSpelled(name: string, keys: readonly string[]): string[] {
  const wanted = withoutSpelling(name);
  return keys.filter((key) => withoutSpelling(key) === wanted);
}
