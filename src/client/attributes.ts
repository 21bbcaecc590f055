import { escapeHtml } from '../base/escape-html.js';

/** Attributes under their HTML names. An empty value is a boolean attribute. */
export type AttributeValues = Readonly<Record<string, string | undefined>>;

export type Dialect = 'html' | 'react';

interface Printable {
  /** The escaped attributes, for a template string. */
  toString(): string;
  /** The same, under the name that Handlebars looks for. */
  toHTML(): string;
}

interface Carriers {
  content?: string;
  href?: string;
  src?: string;
  data?: string;
  value?: string;
  lang?: string;
  'itemprop-reverse'?: string;
}

export interface HtmlAttributes extends Carriers, Printable {
  itemscope?: '';
  itemtype?: string;
  itemid?: string;
  itemprop?: string;
  itemref?: string;
  datetime?: string;
}

export interface ReactAttributes extends Carriers, Printable {
  itemScope?: true;
  itemType?: string;
  itemID?: string;
  itemProp?: string;
  itemRef?: string;
  dateTime?: string;
}

const BOOLEAN_ATTRIBUTES = ['itemscope', 'hidden'];

const REACT_NAMES: Readonly<Record<string, string>> = {
  itemscope: 'itemScope',
  itemtype: 'itemType',
  itemid: 'itemID',
  itemprop: 'itemProp',
  itemref: 'itemRef',
  datetime: 'dateTime',
};

/** A plain object to spread, which also prints as HTML. */
export function attributeMap(values: AttributeValues, dialect: Dialect): HtmlAttributes & ReactAttributes {
  const print = { value: () => printAttributes(values) };
  const map = dialect === 'react' ? reactProps(values) : Object.fromEntries(present(values));
  return Object.defineProperties(map, { toString: print, toHTML: print }) as HtmlAttributes & ReactAttributes;
}

export function printAttributes(values: AttributeValues): string {
  return present(values)
    .map(([name, value]) => (BOOLEAN_ATTRIBUTES.includes(name) ? name : `${name}="${escapeHtml(value)}"`))
    .join(' ');
}

export function reactProps(values: AttributeValues): object {
  return Object.fromEntries(
    present(values).map(([name, value]) => [
      REACT_NAMES[name] ?? name,
      BOOLEAN_ATTRIBUTES.includes(name) || value,
    ]),
  );
}

function present(values: AttributeValues): [string, string][] {
  return Object.entries(values).filter((entry): entry is [string, string] => entry[1] !== undefined);
}
