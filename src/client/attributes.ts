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

/**
 * Lets `spelled` print as `map` does, and leaves it a plain object. Methods of its own would cost ten times what a map
 * does, and React warns of a client component's prop that has them, or that has a prototype.
 */
export function printable(map: AttributeMap, spelled: object = map): object {
  return new Proxy(spelled as Record<string | symbol, unknown>, {
    get: (target, key) =>
      key === Symbol.toPrimitive || key === 'toString' || key === 'toHTML'
        ? () => printAttributes(map)
        : target[key],
  });
}
