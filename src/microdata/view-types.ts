import type { Dialect, HtmlAttributes, ReactAttributes } from '../client/attributes.js';
import type { PublishOptions } from '../publish/publication.js';
import type { PropertyName } from '../vocabulary/generated/names.js';
import type { CreateElement, HiddenReactElement } from './render.js';

export interface MicrodataOptions<D extends Dialect = Dialect>
  extends PublishOptions, Pick<ItemOptions, 'itemref'> {
  /** `'react'` gives React's attribute names, and elements from `hidden`. Default: `'html'`. */
  dialect?: D;
  /** Makes the elements of `hidden` in the React dialect. React 19 needs none; React 18 and Preact do. */
  createElement?: CreateElement;
}

export interface ItemOptions {
  /** The ids of elements elsewhere on the page that hold more of this item's properties. */
  itemref?: string | readonly string[];
  /** For a value that is no entity: the tag that `scope` will stand on, as in `prop`. */
  tag?: string;
}

type Attributes<D extends Dialect> = D extends 'react' ? ReactAttributes : HtmlAttributes;

/** The names of the fields of any member of a union. */
type FieldName<T> = T extends object
  ? { [Key in keyof T & string]: T[Key] extends (...args: never[]) => unknown ? never : Key }[keyof T &
      string]
  : never;

type FieldValue<T, Name> = T extends object
  ? Name extends keyof T
    ? ElementOf<Awaited<T[Name]>>
    : never
  : never;

/** Looks through lists, and through an ORM's collections and references. */
type ElementOf<Value> = Value extends string
  ? Value
  : Value extends Iterable<infer Element>
    ? NonNullable<Element>
    : Value extends { unwrap(): infer Entity }
      ? Entity
      : NonNullable<Value>;

/** The microdata attributes of one item. Whatever is empty gives no attributes, and so states nothing. */
export interface MicrodataView<T, D extends Dialect = 'html'> {
  /** The entity, or the element of a list, that this is a view of. Undefined for a class or an empty field. */
  readonly value: T | undefined;
  /** `itemscope`, `itemtype` and `itemid`, and `itemprop` for a nested item. */
  readonly scope: Attributes<D>;
  /** `itemprop` and, with a tag, the attribute that carries the machine value there. */
  prop(this: void, field: FieldName<T>, tag?: string): Attributes<D>;
  /** The view of a nested entity. */
  item<Name extends FieldName<T>>(
    this: void,
    field: Name,
    options?: ItemOptions,
  ): MicrodataView<FieldValue<T, Name>, D>;
  /** The view of a dotted-path node, such as `'offers'`. */
  item(this: void, node: PropertyName, options?: ItemOptions): MicrodataView<T, D>;
  /** One view for each element of a list. */
  items<Name extends FieldName<T>>(
    this: void,
    field: Name,
    options?: ItemOptions,
  ): MicrodataView<FieldValue<T, Name>, D>[];
  /** Markup for what the page does not show. */
  hidden(this: void, ...fields: FieldName<T>[]): D extends 'react' ? HiddenReactElement[] : string;
}
