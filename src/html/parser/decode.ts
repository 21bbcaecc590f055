import {
  getBOMEncoding,
  legacyHookDecode,
  normalizeEncoding,
  TextDecoder,
} from '@exodus/bytes/encoding-browser.js';
import { type Token, Tokenizer, TokenizerMode } from 'parse5';
import { type Issue, warningIssue } from '../../base/issue.js';
import { attribute } from '../tree.js';

export interface Decoded {
  text: string;
  issues: Issue[];
}

const UTF_8 = 'utf-8';
const WINDOWS_1252 = 'windows-1252';
const CHARSET_PARAMETER = /charset\s*=\s*["']?([^\s"';]+)/i;
const XML_ENCODING = /^<\?xml[^>]{0,200}?encoding\s*=\s*["']([^"']{1,40})/;
const EAST_ASIAN_ENCODING = /^(?:gb|big5|euc-|shift_jis)/;
const EAST_ASIAN_TEXT = /[\u3000-\u9fff\uac00-\ud7a3]/;
const ACCENTED_WORD = /[a-z][\xc0-\u024f]|[\xc0-\u024f][a-z]/i;
/** Each further character that passes for UTF-8 makes chance several times less likely. */
const MOST_BY_CHANCE = 4;
const RAW_TEXT_TAGS = new Set(['script', 'style', 'title', 'textarea']);

/**
 * Decodes by the HTML standard's order: a byte-order mark, `charset`, the page's own declaration, and
 * last what the bytes look like. A declaration that the bytes plainly contradict is overruled, with a warning.
 */
export function decodeBytes(bytes: Uint8Array, charset?: string): Decoded {
  const certain = getBOMEncoding(bytes) ?? normalizeEncoding(charset ?? '') ?? unmarkedUtf16(bytes);
  const decoded = certain ? decodeAs(bytes, certain) : decodeTentatively(bytes, declaredEncoding(bytes));
  if (charset && !normalizeEncoding(charset)) {
    decoded.issues.push(
      encodingWarning(`The charset ${JSON.stringify(charset)} is unknown and was ignored.`),
    );
  }
  return decoded;
}

function decodeTentatively(bytes: Uint8Array, declared: string | null): Decoded {
  const asUtf8 = decodeAs(bytes, UTF_8);
  const isValid = asUtf8.issues.length === 0;
  const hasUtf8Sequence = /[^\0-\x7f\ufffd]/.test(asUtf8.text);

  if (declared && declared !== UTF_8) {
    if (!isValid || !hasUtf8Sequence || isUtf8ByChance(bytes, declared, asUtf8.text))
      return decodeAs(bytes, declared);
    asUtf8.issues.push(encodingWarning(`The page declares ${declared} but is UTF-8, and was read as that.`));
    return asUtf8;
  }
  if (isValid || isMostlyValid(asUtf8.text)) return asUtf8;
  const fault = declared ? 'declares UTF-8 but is not' : 'declares no encoding and is not UTF-8';
  const message = `The page ${fault}. It was read as ${WINDOWS_1252}; the charset option names another.`;
  return { text: legacyHookDecode(bytes, WINDOWS_1252), issues: [encodingWarning(message)] };
}

/** A few East Asian characters often pass for UTF-8 too, but then for stray characters of other scripts. */
function isUtf8ByChance(bytes: Uint8Array, declared: string, asUtf8: string): boolean {
  if (!EAST_ASIAN_ENCODING.test(declared) || EAST_ASIAN_TEXT.test(asUtf8) || ACCENTED_WORD.test(asUtf8))
    return false;
  return new Set(asUtf8.match(/\P{ASCII}/gu)).size <= MOST_BY_CHANCE && isValidAs(bytes, declared);
}

function decodeAs(bytes: Uint8Array, encoding: string): Decoded {
  const text = legacyHookDecode(bytes, encoding);
  if (!text.includes('\ufffd') || isValidAs(bytes, encoding)) return { text, issues: [] };
  return { text, issues: [encodingWarning(`Some bytes are not valid ${encoding} and became U+FFFD.`)] };
}

/** A page may hold U+FFFD in its own right, so only a strict decoder can tell. */
function isValidAs(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Tells UTF-8 with a few cut characters from another encoding, where valid sequences are rare accidents. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

/** Markup starts with ASCII, in which UTF-16 leaves every other byte zero. */
function unmarkedUtf16([a, b, c, d]: Uint8Array): string | null {
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  return a === 0 && b && c === 0 && d ? 'utf-16be' : null;
}

/** The first `<meta>` that names an encoding. Like a browser, it looks past the first 1,024 bytes. */
function declaredEncoding(bytes: Uint8Array): string | null {
  const text = legacyHookDecode(bytes, WINDOWS_1252);
  const encoding = metaEncoding(text) ?? normalizeEncoding(XML_ENCODING.exec(text)?.[1] ?? '');
  // A declaration that could be read as ASCII cannot be in UTF-16.
  if (encoding?.startsWith('utf-16')) return UTF_8;
  return encoding === 'x-user-defined' ? WINDOWS_1252 : encoding;
}

function metaEncoding(text: string): string | null {
  if (!/charset/i.test(text)) return null;
  let encoding: string | null = null;
  const skip = (): void => undefined;
  const tokenizer: Tokenizer = new Tokenizer(
    {},
    {
      onStartTag(tag) {
        if (RAW_TEXT_TAGS.has(tag.tagName)) tokenizer.state = TokenizerMode.RAWTEXT;
        if (tag.tagName === 'meta') encoding = encodingNamedBy(tag);
        if (encoding) tokenizer.pause();
      },
      onEndTag: skip,
      onComment: skip,
      onDoctype: skip,
      onCharacter: skip,
      onNullCharacter: skip,
      onWhitespaceCharacter: skip,
      onEof: skip,
    },
  );
  tokenizer.write(text, true);
  return encoding;
}

function encodingNamedBy(meta: Token.TagToken): string | null {
  const isContentType = attribute(meta, 'http-equiv')?.toLowerCase() === 'content-type';
  const content = isContentType ? attribute(meta, 'content') : undefined;
  return (
    normalizeEncoding(attribute(meta, 'charset') ?? '') ??
    normalizeEncoding(CHARSET_PARAMETER.exec(content ?? '')?.[1] ?? '')
  );
}

function encodingWarning(message: string): Issue {
  return { ...warningIssue('encoding', message), line: 1, column: 1 };
}
