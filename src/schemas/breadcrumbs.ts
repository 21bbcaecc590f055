import { isAbsoluteIri } from '../base/iri.js';
import { annotateClass, annotateField } from '../model/annotations.js';
import { url as urlType } from '../values/url.js';
import type { BreadcrumbList } from './generated/classes.js';
import { classOf, type Thing } from './thing.js';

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
    const item = url ? String(url) : undefined;
    const Step = item !== undefined && isRelativeAddress(item) ? relativeStep() : classOf('ListItem')!;
    return new Step().set({ position: index + 1, name, item }, { custom: true });
  });
  const properties = { '@id': options.id, itemListElement };
  return new (classOf('BreadcrumbList')!)(properties) as BreadcrumbList;
}

function isRelativeAddress(text: string): boolean {
  return !isAbsoluteIri(text) && typeof urlType.read(text) === 'string';
}

let RelativeStep: typeof Thing | undefined;

/** A ListItem's `item` may be any text, which `baseUrl` leaves alone. In this one it is an address. */
function relativeStep(): typeof Thing {
  if (RelativeStep) return RelativeStep;
  RelativeStep = class ListItem extends classOf('ListItem')! {};
  annotateClass(RelativeStep, { type: 'ListItem' });
  annotateField(RelativeStep, { name: 'item', role: 'property', type: ['URL', classOf('Thing')!] });
  return RelativeStep;
}
