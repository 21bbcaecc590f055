const SCHEME = /^[a-z][a-z\d+.-]*:/i;

export function isAbsoluteIri(text: string): boolean {
  return SCHEME.test(text);
}

export function isBlankId(id: string): boolean {
  return id.startsWith('_:');
}
