/** `published_on`, `PUBLISHED_ON` and `publishedOn` are one name. */
export function withoutSpelling(name: string): string {
  return name.replace(/[\s_.-]/g, '').toLowerCase();
}

export function keysSpelled(name: string, keys: readonly string[]): string[] {
  const wanted = withoutSpelling(name);
  return keys.filter((key) => withoutSpelling(key) === wanted);
}

/** The key of that name, else the first in another spelling. */
export function keyFor(name: string, keys: readonly string[]): string | undefined {
  return keys.includes(name) ? name : keysSpelled(name, keys)[0];
}

/** `published_on` and `PUBLISHED_ON` become `publishedOn`. */
export function camelCase(name: string): string {
  const cased = /[a-z]/.test(name) ? name : name.toLowerCase();
  return cased
    .replace(/[\s_.-]+(.)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/^./, (letter) => letter.toLowerCase());
}
