import type { Issue } from '../model/issue.js';
import { isA } from '../vocabulary/lookup.js';
import { toTerm } from '../vocabulary/terms.js';
import type { Item } from './item.js';
import { itemsToThings, type PageOptions } from './items-to-things.js';
import type { TypeTerm } from './thing-types.js';
import type { Thing } from './thing.js';
import { isVocabularyClass } from './vocabulary-classes.js';

type Class<T> = abstract new (...parameters: never[]) => T;

/** What was read from a page or from a JSON-LD document. */
export interface Page {
  /** The top-level items in document order. `toJsonLd(page.items)` writes them back. */
  readonly items: Thing[];
  /** Each repair and each fault, with line and column where text was read. */
  readonly issues: Issue[];
  /**
   * The first match at any depth. A class or a type's name also matches its subtypes, and a regular
   * expression is tried on each type's name. A decorated class is hydrated, and what does not fit it
   * is added to `issues`.
   *
   * ```ts
   * page.find(Recipe)?.first('name'); // 'Mac & cheese'
   * ```
   */
  find<T extends object>(Class: Class<T>): T | undefined;
  find(type: TypeTerm | RegExp): Thing | undefined;
  /** Every match at any depth, in document order. */
  findAll<T extends object>(Class: Class<T>): T[];
  findAll(type: TypeTerm | RegExp): Thing[];
}

type Query = Class<object> | string | RegExp;

export function createPage(items: readonly Item[], options: PageOptions): Page {
  const { topLevel, all } = itemsToThings(items, options);
  const page = { items: topLevel, issues: options.issues };
  const find = (query: Query): object | undefined => all.find(matcherOf(query));
  const findAll = (query: Query): object[] => all.filter(matcherOf(query));
  return Object.defineProperties(page, { find: { value: find }, findAll: { value: findAll } }) as Page;
}

function matcherOf(query: Query): (thing: Thing) => boolean {
  if (typeof query === 'function' && isVocabularyClass(query)) return (thing) => thing instanceof query;
  if (typeof query === 'string') return (thing) => thing.types.some((type) => isA(type, toTerm(query)));
  // Unlike test(), search() keeps no state in a global expression.
  if (query instanceof RegExp) return (thing) => thing.types.some((type) => type.search(query) >= 0);
  throw new TypeError('find takes a class, the name of a type or a regular expression.');
}
