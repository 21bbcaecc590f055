// @ts-check
/* global document */

/**
 * Builds an element. Strings become text nodes, and this page has no other way to show anything.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string | undefined)} children
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child !== undefined) made.append(child);
  return made;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} with the id ${id}.`);
}

/**
 * Replaces an element's children, however many there are.
 * @param {Element} parent
 * @param {Iterable<Node>} children
 */
export function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}

/**
 * @param {string} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return element('span', { className: `badge ${tone}` }, text);
}

/** @typedef {{ line?: number, column?: number }} Place */
/** @typedef {(place: Place) => void} Reveal */

/**
 * A button that leads to a place in the source, if the place is known.
 * @param {Place} place
 * @param {Reveal} reveal
 */
export function lineLink(place, reveal) {
  if (place.line === undefined) return undefined;
  return element('button', { className: 'line-link', onclick: () => reveal(place) }, `line ${place.line}`);
}
