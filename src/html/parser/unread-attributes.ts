/** Most of a page's bytes are in attributes that mean nothing to any reader, nor to the tree builder. */
import type { Token } from 'parse5';

const PRESENTATIONAL =
  /(?:(?:class|style|(?:data|aria)-[\w-]*|srcset|sizes|alt|title|width|height|target|role|loading|decoding|d|fill|viewBox)="[^"]*"[\t\n ]*){1,32}/y;

/** All the rest of a tag, if it has no Microdata and no language. */
const WITHOUT_MICRODATA = /(?:(?!item|lang)[a-z][a-z\d-]*="[^"]*"[\t\n ]*){1,32}(?=\/?>)/y;

/** Tags whose attributes are read for their own sake, or that the tree builder compares when they are left open. */
const ALWAYS_READ = new Set(
  'annotation-xml base body html input script source b big code em font i nobr s small strike strong tt u'.split(
    ' ',
  ),
);

/** Where the attributes from `start` on that may be dropped end, or 0 if the first one is needed. */
export function endOfUnread(
  html: string,
  start: number,
  tag: Token.TagToken,
  readsAllElements: boolean,
): number {
  if (ALWAYS_READ.has(tag.tagName)) return 0;
  const mayDropAll = !readsAllElements && tag.attrs.length === 0;
  return (mayDropAll && endOf(WITHOUT_MICRODATA, html, start)) || endOf(PRESENTATIONAL, html, start);
}

function endOf(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : 0;
}
