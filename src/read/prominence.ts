/** Which of a page's Things the page is about, as opposed to those that it mentions or advertises. */
import { Thing, type ThingValue } from '../schemas/thing.js';

/** Ranks a Thing. The lower, the more surely it is the page's own. */
export function prominenceIn(
  topLevel: readonly Thing[],
  all: readonly Thing[],
  url?: string,
): (thing: Thing) => number {
  const listed = new Set(all.flatMap((thing) => thing.all('itemListElement')).flatMap(withItem));
  // In a @graph, the teasers of a carousel stand at the top level too.
  const own = new Set(topLevel.filter((thing) => !listed.has(thing)));
  const main = new Set<ThingValue>([...own].flatMap((thing) => thing.all('mainEntity')));
  const isThisPage = (page: ThingValue): boolean => url !== undefined && addressOf(page) === addressOf(url);

  return (thing) => {
    const pages = thing.all('mainEntityOfPage');
    if (pages.some(isThisPage)) return 0;
    if (main.has(thing)) return 1;
    if (!own.has(thing)) return 4;
    return pages.length > 0 ? 2 : 3;
  };
}

function withItem(element: ThingValue): ThingValue[] {
  return element instanceof Thing ? [element, ...element.all('item')] : [];
}

function addressOf(page: ThingValue): string | undefined {
  const address = page instanceof Thing ? (page['@id'] ?? page.first('url')) : page;
  return typeof address === 'string' ? address.split('#', 1)[0] : undefined;
}
