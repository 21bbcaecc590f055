// @ts-check
/* global document, HTMLElement */

/**
 * Builds an element. Strings become text nodes, and this page has no other way to show anything.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string | undefined)} children
 * @returns {HTMLElementTagNameMap[Tag]}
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

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);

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
 * Fills a list with its first entries, and a button for the next, so that a page with thousands stays quick.
 * @template Entry
 * @param {HTMLElement} list
 * @param {Entry[]} entries
 * @param {number} step
 * @param {(entry: Entry, index: number) => HTMLElement} view
 */
export function fillInSteps(list, entries, step, view) {
  /** @param {number} start */
  function appendFrom(start) {
    const views = entries.slice(start, start + step).map((entry, index) => view(entry, start + index));
    list.append(...views);
    const left = entries.length - start - step;
    if (left > 0) list.append(moreButton(left, () => appendFrom(start + step)));
    return views[0];
  }
  list.replaceChildren();
  appendFrom(0);
}

/**
 * @param {number} left
 * @param {() => HTMLElement | undefined} showMore Gives the first new entry, which takes the button's focus.
 */
function moreButton(left, showMore) {
  const onclick = () => {
    row.remove();
    const first = showMore();
    if (first) Object.assign(first, { tabIndex: -1 }).focus();
  };
  const row = element(
    'li',
    { className: 'more' },
    element('button', { onclick }, `Show more (${left} left)`),
  );
  return row;
}

/** @param {string} text */
export function note(text) {
  return element('li', { className: 'hint note' }, text);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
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
