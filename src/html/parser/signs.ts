/** Tells from a page's text how much of it has to be parsed. A false sign costs only time. */
import type { Syntax } from '../../schemas/syntax.js';

/** The script type, and its misspellings. */
const JSON_LD = /json(?:(?<=ld(?:\+|&[#\w]{1,12};?)json)|(?<=[/"']ld[ _-]?json)|(?<=\/json)[+ _-]?ld)/gi;
const MICRODATA = /item(?:scope|prop|ref|type\s{0,9}=)/gi;
const RDFA = /typeof(?:\s*[=/>]|\s+[\w:-]{1,40}=["'])|vocab\s*=|(?:about|resource)(?<![:-]\w{5,8})\s*=/i;

const PAGE_PROPERTY = /property\s*=|\bre[lv]\s*=\s*["']?[^"'>:]{0,200}:/i;

/** Tags that change what stands before them. */
const RETROACTIVE = /<(?:base|html|body|frameset)[\s/>]/gi;

/** The offset after which no markup starts: -1 if there is none, Infinity if the whole page matters. */
export function endOfMarkup(text: string, formats: readonly Syntax[], pageProperties = false): number {
  if (formats.includes('rdfa') && (RDFA.test(text) || (pageProperties && PAGE_PROPERTY.test(text))))
    return Infinity;
  let end = -1;
  for (const { 0: sign, index } of formats.includes('microdata') ? text.matchAll(MICRODATA) : []) {
    if (sign.toLowerCase() === 'itemref') return Infinity;
    end = index;
  }
  if (formats.includes('jsonld')) end = lastFrom(end, JSON_LD, text);
  return end < 0 ? end : lastFrom(end, RETROACTIVE, text);
}

/** The offset of the last match after `start`, or else `start`. */
function lastFrom(start: number, sign: RegExp, text: string): number {
  let last = start;
  sign.lastIndex = start + 1;
  while (sign.test(text)) last = sign.lastIndex - 1;
  return last;
}
