import { printAttributes } from '../client/attributes.js';
import { SPELLINGS } from '../client/dialects.js';

/**
 * React warns of a client component's prop that has a method of its own, or whose prototype has one that
 * `Object.prototype` lacks. Behind a proxy, a map can print all the same.
 */
const PRINTABLE_PROPS = new Proxy(Object.prototype, {
  get: (prototype, key, props: object): unknown =>
    key === 'toString' || key === 'toHTML' ? () => printProps(props) : Reflect.get(prototype, key, props),
});

/** As the client's, except that React's maps also print, as released programs may have them do. */
export const ENTITY_SPELLINGS: typeof SPELLINGS = {
  ...SPELLINGS,
  react: (map) => Object.setPrototypeOf(SPELLINGS.react(map), PRINTABLE_PROPS) as object,
};

function printProps(props: object): string {
  const entries = Object.entries(props as Record<string, string | true>);
  return printAttributes(
    Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value === true ? '' : value])),
  );
}
