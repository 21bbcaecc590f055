/**
 * The same among server components, where React warns of a client component's prop that has methods.
 * It accepts a prototype that has none itself and shows no keys, as another realm's `Object.prototype` would.
 */
export function printingProps(props: object, print: () => string): object {
  const methods = new Proxy(Object.create(null) as object, {
    get: (_, key, receiver): unknown =>
      key === 'toString' || key === 'toHTML' ? print : Reflect.get(Object.prototype, key, receiver),
  });
  return Object.setPrototypeOf(props, methods) as object;
}
