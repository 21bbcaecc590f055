export type Dialect = 'html' | 'react' | 'vue' | 'svelte' | 'astro' | 'pug';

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

/** Svelte prints `true` as the attribute's value, and its types refuse the empty `itemscope`. So these leave it unsaid. */
export interface SvelteAttributes extends Carriers {
  itemtype?: string;
  itemid?: string;
  itemprop?: string;
  itemref?: string;
  datetime?: string;
}

export interface HtmlAttributes extends SvelteAttributes, Printable {
  itemscope?: '';
}

export interface SpreadAttributes extends SvelteAttributes {
  itemscope?: true;
}

export interface ReactAttributes extends Carriers, Printable {
  itemScope?: true;
  itemType?: string;
  itemID?: string;
  itemProp?: string;
  itemRef?: string;
  dateTime?: string;
}

/** Options that leave the dialect open keep the type that they had when there were two. */
export type Attributes<D extends Dialect> = Dialect extends D ? HtmlAttributes | ReactAttributes : MapOf<D>;

type MapOf<D extends Dialect> = D extends 'react'
  ? ReactAttributes
  : D extends 'html'
    ? HtmlAttributes
    : D extends 'svelte'
      ? SvelteAttributes
      : SpreadAttributes;

/** The part of a React element that JSX asks of a child. */
export interface HiddenReactElement {
  readonly type: string;
  readonly props: object;
  readonly key: string | null;
}

export type CreateElement = (type: string, props: never) => unknown;
