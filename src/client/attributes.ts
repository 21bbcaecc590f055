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

const PRINT = {
  value(this: AttributeMap): string {
    return printAttributes(this);
  },
};

/** Lets a map print, and leaves it a plain object. */
export function printable(map: AttributeMap): object {
  return Object.defineProperty(Object.defineProperty(map, 'toString', PRINT), 'toHTML', PRINT);
}
