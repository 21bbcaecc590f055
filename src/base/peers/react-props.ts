/** Lets React's props print as HTML, and leaves them a plain object. */
export function printingProps(props: object, print: () => string): object {
  return Object.defineProperties(props, { toString: { value: print }, toHTML: { value: print } });
}
