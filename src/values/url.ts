import { isAbsoluteIri, isBlankId } from '../base/iri.js';
import { MISMATCH, readTrimmed, stringMatching, type DataType, type Mismatch } from './data-type.js';

const REFERENCE = /^[^\s<>"]+$/;
const PATH_OR_FILE = /^(?:https?:\/)?\/|\.[a-z\d]{2,5}$/i;

/** An absolute or relative address, kept as text. */
export const url: DataType<string> = {
  name: 'URL',
  kind: 'url',
  expected: 'a URL',
  ...stringMatching(REFERENCE),
  read(value) {
    if (value instanceof URL) return value.href;
    return typeof value === 'string' ? readTrimmed(value, escapeAddress) : MISMATCH;
  },
};

/** Stands for `url` beside Text, where any single word would otherwise count as a relative address. */
export const absoluteUrl: DataType<string> = {
  ...url,
  ...stringMatching(/^[A-Za-z][A-Za-z\d+.-]*:\/\/[^\s<>"]+$/),
  read: (value) => (value instanceof URL ? value.href : MISMATCH),
};

export const urlObject: DataType<URL> = {
  name: 'URL object',
  kind: 'url',
  expected: 'an absolute URL',
  is: (value) => value instanceof URL,
  read(value) {
    if (typeof value !== 'string') return MISMATCH;
    return readTrimmed(value, (address) => (URL.canParse(address) ? new URL(address) : MISMATCH));
  },
  write: (value) => value.href,
  schema: { type: 'string', pattern: '^[A-Za-z][A-Za-z\\d+.-]*:' },
};

/** Resolves a relative address. Absolute ones and blank ids stay to the letter, and so do a template's braces. */
export function resolveUrl(address: string, base: string | undefined): string {
  if (base === undefined || isAbsoluteIri(address) || isBlankId(address)) return address;
  if (!URL.canParse(address, base)) return address;
  const { href } = new URL(address, base);
  return address.includes('{') ? href.replace(/%7[BD]/g, decodeURIComponent) : href;
}

/** File names often hold spaces. Other text with spaces is prose, not an address. */
function escapeAddress(address: string): string | Mismatch {
  if (REFERENCE.test(address)) return address;
  return PATH_OR_FILE.test(address) ? address.replace(/[\s<>"]/g, encodeURIComponent) : MISMATCH;
}
