/** Attributes under their HTML names, and how they are printed. */
import { escapeHtml } from '../base/escape-html.js';

/** An empty value is a boolean attribute. */
export type AttributeMap = Record<string, string>;

export function printAttributes(map: AttributeMap): string {
  let html = '';
  for (const name in map) {
    const value = map[name];
    html += (html && ' ') + (value ? `${name}="${escapeHtml(`${value}`)}"` : name);
  }
  return html;
}

const printer = {
  value(this: AttributeMap): string {
    return printAttributes(this);
  },
};

/**
 * Lets a map print. Methods on each map would cost ten times what the map does. This looks like the
 * `Object.prototype` of another realm, so that whatever serialises only plain objects still takes a map for one.
 */
export const PRINTABLE = Object.create(null, {
  ...Object.getOwnPropertyDescriptors(Object.prototype),
  toString: printer,
  toHTML: printer,
}) as object;
