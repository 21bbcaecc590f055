import type { BreadcrumbList } from './generated/classes.js';
import { classOf } from './thing.js';

/** One step of a trail. The last, the page itself, may have no address. */
export interface Breadcrumb {
  name: string;
  url?: string | URL | null;
}

/**
 * A breadcrumb trail, numbered from 1.
 *
 * ```ts
 * breadcrumbs([{ name: 'Books', url: 'https://shop.example/books' }, { name: 'Poetry' }]);
 * // BreadcrumbList { itemListElement: [ListItem { position: 1, name: 'Books', item: 'https://…' }, …] }
 * ```
 */
export function breadcrumbs(trail: Iterable<Breadcrumb>, options: { id?: string } = {}): BreadcrumbList {
  const itemListElement = Array.from(trail, ({ name, url }, index) => {
    if (!name) throw new TypeError(`Breadcrumb ${index + 1} has no name.`);
    return { '@type': 'ListItem', position: index + 1, name, item: url ? String(url) : undefined };
  });
  const properties = { '@id': options.id, itemListElement };
  return new (classOf('BreadcrumbList')!)(properties) as BreadcrumbList;
}
